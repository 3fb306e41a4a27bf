package org.cuadrante.api.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuadrante.access.Role;
import org.cuadrante.model.text.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonBodiesTest {

  /** A body with each kind of value that the routes take. */
  public record Body(
      Integer seconds,
      @Nullable LocalDate from,
      @Nullable Role role,
      @Nullable List<Long> ids,
      @Nullable List<Body> parts) {}

  private static final String SOUND =
      "{\"seconds\": 5, \"from\": \"2027-03-16\", \"role\": \"manager\", \"ids\": [1]}";

  @Test
  void readsEachKindOfValue() {
    assertThat(read("\uFEFF" + SOUND))
        .isEqualTo(new Body(5, LocalDate.of(2027, 3, 16), Role.MANAGER, List.of(1L), null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|seconds",
        "null|seconds",
        "{\"secnods\": 5}|secnods",
        "{\"seconds\": \"5\"}|seconds",
        "{\"seconds\": 1.5}|seconds",
        "{\"seconds\": 99999999999}|seconds",
        "{\"seconds\": 1, \"from\": \"2027-02-30\"}|from",
        "{\"seconds\": 1, \"role\": 1}|role",
        "{\"seconds\": 1, \"ids\": [null]}|ids",
        "{\"seconds\": 1, \"parts\": [{\"seconds\": 1}, {}]}|parts[1].seconds",
        "{\"seconds\": 1, \"parts\": [{\"seconds\": true}]}|parts[0].seconds",
        "{\"seconds\": 1} {}|one JSON object",
        "[1]|one JSON object",
        "{\"seconds\": 1, \"seconds\": 2}|each key once"
      })
  void aRefusalNamesTheKey(String body, String named) {
    assertThatThrownBy(() -> read(body))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(named);
  }

  @Property(seed = "6", tries = 500)
  void damageGivesAValueOrANamedError(@ForAll @IntRange(max = 60) int place, @ForAll byte damage) {
    byte[] body = SOUND.getBytes(UTF_8);
    body[place] = damage;
    try {
      assertThat(JsonBodies.read(Body.class, body).seconds()).isNotNull();
    } catch (InvalidInputException refused) {
      assertThat(refused.getMessage()).isNotBlank().doesNotContain("java.", "jackson");
    }
  }

  private static Body read(String body) {
    return JsonBodies.read(Body.class, body.getBytes(UTF_8));
  }
}
