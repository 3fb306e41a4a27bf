package org.cuadrante.depot.readiness;

import java.util.List;
import org.cuadrante.model.text.Message;

/** Names the first few of many things, so that a finding stays one sentence. */
final class Few {
  private static final int NAMED = 5;

  private Few() {}

  static Message of(List<?> items) {
    return items.size() <= NAMED
        ? Message.of("readiness.all", items)
        : Message.of("readiness.few", List.copyOf(items.subList(0, NAMED)), items.size() - NAMED);
  }
}
