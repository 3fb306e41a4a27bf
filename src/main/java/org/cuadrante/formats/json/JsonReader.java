package org.cuadrante.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.cuadrante.formats.text.Encodings;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * Parses JSON in two passes. The first keeps nothing, so that a broken or bloated file is refused
 * before any memory is spent on it.
 */
final class JsonReader {
  private static final int DEPTH = 16;
  private static final int ENTRIES = 100_000;

  /**
   * No large real file is denser than this, and a denser one takes many times its size as a tree.
   */
  private static final int CHARACTERS_A_TOKEN = 5;

  private static final int SPARE_TOKENS = 250_000;

  private static final JsonFactory STRICT =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private JsonReader() {}

  static JsonValue read(byte[] bytes, int byteLimit) {
    String text =
        Encodings.decode(FileBytes.requireWithin(bytes, byteLimit), Encodings.unicodeOf(bytes));
    if (text.isBlank()) {
      throw new InvalidInputException(Message.of("file.empty"));
    }
    try (JsonParser parser = STRICT.createParser(text)) {
      scan(parser, text, SPARE_TOKENS + text.length() / CHARACTERS_A_TOKEN);
      return new JsonValue(outline(text), () -> "");
    } catch (IOException | NumberFormatException | ArithmeticException outOfRange) {
      throw new InvalidInputException(Message.of("json.hugeValue"));
    }
  }

  /** The file's tree, in which each object in a list of the top object is {@link Deferred}. */
  private static JsonNode outline(String text) throws IOException {
    try (JsonParser parser = STRICT.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return tree(parser);
      }
      ObjectNode top = NODES.objectNode();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        top.set(
            key,
            parser.nextToken() == JsonToken.START_ARRAY
                ? outlineOfList(parser, text)
                : tree(parser));
      }
      return top;
    }
  }

  private static ArrayNode outlineOfList(JsonParser parser, String text) throws IOException {
    ArrayNode list = NODES.arrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.hasToken(JsonToken.START_OBJECT)) {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        int end = (int) parser.skipChildren().currentLocation().getCharOffset();
        list.add(Deferred.node(() -> tree(text.substring(start, end))));
      } else {
        list.add(tree(parser));
      }
    }
    return list;
  }

  private static JsonNode tree(String scanned) {
    try (JsonParser parser = STRICT.createParser(scanned)) {
      parser.nextToken();
      return tree(parser);
    } catch (IOException | NumberFormatException | ArithmeticException outOfRange) {
      throw new InvalidInputException(Message.of("json.hugeValue"));
    }
  }

  /**
   * The value at which the parser stands. Jackson's ObjectMapper would do the same, but takes a
   * sixth of a second to start, which a one-second solve cannot spare.
   */
  private static JsonNode tree(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = NODES.objectNode();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          parser.nextToken();
          object.set(key, tree(parser));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode list = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(tree(parser));
        }
        yield list;
      }
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT -> NODES.numberNode(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDecimalValue().stripTrailingZeros());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private static void scan(JsonParser parser, String text, int tokenLimit) {
    try {
      int tokens = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonStreamContext context = parser.getParsingContext();
        if (context.getNestingDepth() > DEPTH) {
          throw refusal(Message.of("json.tooDeep", DEPTH), parser.currentTokenLocation());
        }
        if (++tokens > tokenLimit || context.getEntryCount() > ENTRIES) {
          throw refusal(Message.of("json.tooMany"), parser.currentTokenLocation());
        }
        if (context.inRoot()) {
          requireNothingAfter(parser, text);
        }
      }
    } catch (IOException broken) {
      JsonLocation place =
          broken instanceof JsonParseException syntax
              ? syntax.getLocation()
              : parser.currentLocation();
      throw refusal(cause(broken, parser, text, (int) place.getCharOffset()), place);
    }
  }

  private static void requireNothingAfter(JsonParser parser, String text) throws IOException {
    parser.finishToken();
    JsonLocation end = parser.currentLocation();
    if (!text.substring((int) Math.min(end.getCharOffset(), text.length())).isBlank()) {
      throw refusal(Message.of("json.trailing"), end);
    }
  }

  /** Jackson explains itself in English and to programmers, so the cause is put in other words. */
  private static Message cause(IOException broken, JsonParser parser, String text, int offset) {
    if (String.valueOf(broken.getMessage()).startsWith("Duplicate field")) {
      return Message.of(
          "json.duplicateKey", Excerpt.of(parser.getParsingContext().getCurrentName()));
    }
    if (broken instanceof StreamConstraintsException) {
      return Message.of("json.hugeValue");
    }
    if (offset >= text.length() && text.stripLeading().startsWith("{")) {
      return Message.of("json.cutShort");
    }
    int at = Math.min(offset, text.length());
    String near = text.substring(Math.max(0, at - 25), Math.min(text.length(), at + 15));
    return Message.of("json.syntax", Excerpt.of(near.replaceAll("\\s+", " ").strip()));
  }

  private static InvalidInputException refusal(Message cause, JsonLocation place) {
    return new InvalidInputException(
        cause.at(Message.of("file.lineAndColumn", place.getLineNr(), place.getColumnNr())));
  }
}
