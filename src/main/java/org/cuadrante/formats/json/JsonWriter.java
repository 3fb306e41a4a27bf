package org.cuadrante.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Lays JSON out for people and for diffs: whatever holds only plain values, such as a duty, takes
 * one line.
 */
final class JsonWriter {
  private static final int CHUNK_CHARACTERS = 1 << 16;

  private final List<byte[]> chunks = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  private JsonWriter() {}

  static byte[] write(JsonNode root) {
    JsonWriter writer = new JsonWriter();
    writer.value(root, 0);
    writer.out.append('\n');
    writer.endChunk();
    ByteBuffer file =
        ByteBuffer.allocate(writer.chunks.stream().mapToInt(chunk -> chunk.length).sum());
    writer.chunks.forEach(file::put);
    return file.array();
  }

  /** One buffer that kept doubling would need several times the size of a large file. */
  private void endChunk() {
    chunks.add(out.toString().getBytes(UTF_8));
    out.setLength(0);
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
    boolean oneLine = holdsOnlyPlainValues(container);
    String lineBreak = oneLine ? "" : "\n" + "  ".repeat(depth);
    Iterator<String> keys = container.fieldNames();
    String separator = oneLine ? "" : lineBreak + "  ";
    String between = oneLine ? ", " : "," + separator;
    for (JsonNode entry : container) {
      out.append(separator);
      if (keys.hasNext()) {
        text(keys.next());
        out.append(": ");
      }
      value(Deferred.resolve(entry), depth + 1);
      if (out.length() >= CHUNK_CHARACTERS) {
        endChunk();
      }
      separator = between;
    }
    out.append(lineBreak);
  }

  private static boolean holdsOnlyPlainValues(JsonNode container) {
    for (JsonNode entry : container) {
      if (!entry.isValueNode() || entry.isPojo()) {
        return false;
      }
    }
    return true;
  }
}
