package org.cuadrante.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Iterator;

/**
 * Lays JSON out for people and for diffs: whatever holds only plain values, such as a duty, takes
 * one line.
 */
final class JsonWriter {
  private final StringBuilder out = new StringBuilder();

  private JsonWriter() {}

  static byte[] write(JsonNode root) {
    JsonWriter writer = new JsonWriter();
    writer.value(root, 0);
    return writer.out.append('\n').toString().getBytes(UTF_8);
  }

  private void value(JsonNode node, int depth) {
    if (node.isBigDecimal()) {
      out.append(node.decimalValue().toPlainString());
    } else if (node.isTextual()) {
      text(node.textValue());
    } else if (node.isValueNode()) {
      out.append(node.asText());
    } else {
      out.append(node.isObject() ? '{' : '[');
      entries(node, depth);
      out.append(node.isObject() ? '}' : ']');
    }
  }

  private void text(String text) {
    out.append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    out.append('"');
  }

  private void entries(JsonNode container, int depth) {
    boolean oneLine = container.valueStream().allMatch(JsonNode::isValueNode);
    String lineBreak = "\n" + "  ".repeat(depth);
    Iterator<String> keys = container.fieldNames();
    String separator = oneLine ? "" : lineBreak + "  ";
    for (JsonNode entry : container) {
      out.append(separator);
      if (keys.hasNext()) {
        text(keys.next());
        out.append(": ");
      }
      value(entry, depth + 1);
      separator = oneLine ? ", " : "," + lineBreak + "  ";
    }
    out.append(oneLine ? "" : lineBreak);
  }
}
