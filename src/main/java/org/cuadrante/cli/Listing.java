package org.cuadrante.cli;

import java.io.PrintWriter;
import java.util.List;
import org.cuadrante.model.text.Message;

/** Prints messages one a line, stopping before they flood the terminal. */
final class Listing {
  private static final int MOST_LINES = 200;

  private Listing() {}

  static void print(List<Message> messages, PrintWriter out) {
    messages.stream().limit(MOST_LINES).forEach(out::println);
    if (messages.size() > MOST_LINES) {
      out.println(Message.of("cli.more", messages.size() - MOST_LINES));
    }
  }
}
