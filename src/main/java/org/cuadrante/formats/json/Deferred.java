package org.cuadrante.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.function.Supplier;

/**
 * A part of a JSON tree that is built each time it is needed, and not kept. A large plan lists
 * millions of duties, and as one tree would take many times the size of its file.
 */
record Deferred(Supplier<JsonNode> builder) {
  static JsonNode node(Supplier<JsonNode> builder) {
    return new POJONode(new Deferred(builder));
  }

  /** What a deferred node stands for. Any other node stands for itself. */
  static JsonNode resolve(JsonNode node) {
    return node instanceof POJONode held && held.getPojo() instanceof Deferred deferred
        ? deferred.builder().get()
        : node;
  }
}
