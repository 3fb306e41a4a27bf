package org.cuadrante.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * A value in a JSON file that knows its own place, such as {@code
 * periodTypes[weekday].duties[114].start}, and names it when it is not what was expected.
 */
final class JsonValue {
  private static final int MOST_PROBLEMS = 50;

  private final JsonNode node;
  private final Supplier<String> path;

  /** The path is spelt out only for a refusal. */
  JsonValue(JsonNode node, Supplier<String> path) {
    this.node = node;
    this.path = path;
  }

  /** This object, provided that it has no other keys: a misspelt rule must not pass in silence. */
  JsonValue only(String... keys) {
    List<String> known = List.of(keys);
    expect(node.isObject(), "json.kind.object");
    List<Message> problems = new ArrayList<>();
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      if (!known.contains(member.getKey()) && problems.size() < MOST_PROBLEMS) {
        problems.add(placed(Message.of("json.unknownKey", Excerpt.of(member.getKey()), known)));
      }
    }
    InvalidInputException.throwIfAny(problems);
    return this;
  }

  JsonValue get(String key) {
    return find(key).orElseThrow(() -> refusal(Message.of("json.missingKey", key)));
  }

  /** An optional key. A {@code null} counts as leaving it out. */
  Optional<JsonValue> find(String key) {
    expect(node.isObject(), "json.kind.object");
    return node.hasNonNull(key) ? Optional.of(member(key)) : Optional.empty();
  }

  Map<String, JsonValue> members() {
    expect(node.isObject(), "json.kind.object");
    Map<String, JsonValue> members = new LinkedHashMap<>();
    node.fieldNames().forEachRemaining(key -> members.put(key, member(key)));
    return members;
  }

  /** Reads every entry of a list, and reports the problems of all of them together. */
  <T> List<T> list(Function<JsonValue, T> reader) {
    expect(node.isArray(), "json.kind.list");
    List<T> values = new ArrayList<>();
    List<Message> problems = new ArrayList<>();
    for (int i = 0; i < node.size() && problems.size() < MOST_PROBLEMS; i++) {
      try {
        values.add(reader.apply(entry(i)));
      } catch (InvalidInputException refused) {
        problems.addAll(refused.problems());
      }
    }
    InvalidInputException.throwIfAny(problems);
    return values;
  }

  /** The entries of a list that may be left out. */
  <T> List<T> optionalList(String key, Function<JsonValue, T> reader) {
    return find(key).map(value -> value.list(reader)).orElse(List.of());
  }

  boolean isNull() {
    return node.isNull();
  }

  String text() {
    expect(node.isTextual(), "json.kind.text");
    return node.asText();
  }

  /** A text that the parser accepts; {@code kindKey} is the message that describes such texts. */
  <T> T text(String kindKey, Function<String, Optional<T>> parser) {
    expect(node.isTextual(), kindKey);
    return parser.apply(node.asText().strip()).orElseThrow(() -> mismatch(kindKey));
  }

  LocalDate date() {
    return text("json.kind.date", JsonValue::parseDate);
  }

  boolean bool() {
    expect(node.isBoolean(), "json.kind.boolean");
    return node.asBoolean();
  }

  int integer() {
    expect(
        node.isNumber() && node.canConvertToInt() && node.canConvertToExactIntegral(),
        "json.kind.integer");
    return node.asInt();
  }

  /** Exponents are bounded, since rounding 1e999999999 would take all the memory. */
  BigDecimal decimal() {
    expect(
        node.isNumber() && Math.abs((long) node.decimalValue().scale()) <= 40, "json.kind.number");
    return node.decimalValue();
  }

  /** Comes before any other key, so that the wrong kind of file is called just that. */
  JsonValue ofFormat(String format) {
    JsonValue stated = get("format");
    if (!stated.text().strip().equals(format)) {
      throw stated.refusal(Message.of("json.format", Excerpt.of(stated.text()), format));
    }
    return this;
  }

  InvalidInputException refusal(Message cause) {
    return new InvalidInputException(placed(cause));
  }

  static Optional<LocalDate> parseDate(String text) {
    try {
      return text.length() == "2027-03-16".length()
          ? Optional.of(LocalDate.parse(text))
          : Optional.empty();
    } catch (DateTimeParseException notADate) {
      return Optional.empty();
    }
  }

  private JsonValue member(String key) {
    return new JsonValue(
        node.get(key), () -> (path.get().isEmpty() ? "" : path.get() + ".") + Excerpt.of(key));
  }

  private JsonValue entry(int index) {
    JsonNode entry = Deferred.resolve(node.get(index));
    JsonNode id = entry.path("id");
    return new JsonValue(
        entry,
        () ->
            path.get()
                + "["
                + (id.isTextual() ? '"' + Excerpt.of(id.asText()) + '"' : index)
                + "]");
  }

  private void expect(boolean holds, String kindKey) {
    if (!holds) {
      throw mismatch(kindKey);
    }
  }

  private InvalidInputException mismatch(String kindKey) {
    Object found =
        node.isContainerNode()
            ? Message.of(node.isArray() ? "json.kind.list" : "json.kind.object")
            : Excerpt.of(node.toString());
    return refusal(Message.of("json.mismatch", Message.of(kindKey), found));
  }

  private Message placed(Message cause) {
    return cause.at(path.get().isEmpty() ? Message.of("json.top") : path.get());
  }
}
