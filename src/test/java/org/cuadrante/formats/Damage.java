package org.cuadrante.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.cuadrante.model.text.InvalidInputException;

/** Spoils a good file in the ways that disks, editors and people do. */
public final class Damage {
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\0",
          "{",
          "}",
          "[",
          "]",
          ":",
          "-",
          ".",
          "0",
          "9",
          "99999999999",
          "1e999",
          "null",
          "true",
          "ñ",
          "\uFEFF",
          "=",
          "<",
          "24:00",
          "\"\"",
          "[]");

  private Damage() {}

  /** The file with up to four stretches replaced, and now and then cut short. */
  public static Arbitrary<byte[]> to(byte[] file) {
    Arbitrary<byte[]> filling =
        Arbitraries.oneOf(
            Arbitraries.of(SPLINTERS).map(text -> text.getBytes(UTF_8)),
            Arbitraries.bytes().array(byte[].class).ofMaxSize(3));
    Arbitrary<UnaryOperator<byte[]>> edit =
        Combinators.combine(
                Arbitraries.randomValue(Random::nextDouble),
                Arbitraries.of(-1, -1, -1, 0, 1, 2, 7, 30, file.length),
                filling)
            .as(
                (place, length, with) ->
                    bytes ->
                        splice(
                            bytes,
                            (int) (place * bytes.length),
                            length < 0 ? with.length : length,
                            with));
    return edit.list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(
            edits -> {
              byte[] damaged = file;
              for (UnaryOperator<byte[]> each : edits) {
                damaged = each.apply(damaged);
              }
              return damaged;
            });
  }

  /** The archive with one of its files damaged inside, where a checksum does not give it away. */
  public static Arbitrary<byte[]> inside(Map<String, byte[]> archive) {
    return Arbitraries.of(new TreeSet<>(archive.keySet()))
        .flatMap(
            name ->
                to(archive.get(name))
                    .map(
                        damaged -> {
                          Map<String, byte[]> files = new TreeMap<>(archive);
                          files.put(name, damaged);
                          return zip(files);
                        }));
  }

  /** Passes if the reader gives a value, or refuses with causes that read in both languages. */
  public static void givesValueOrNamedError(Supplier<?> reader) {
    try {
      assertThat(reader.get()).isNotNull();
    } catch (InvalidInputException refused) {
      assertThat(refused.problems())
          .isNotEmpty()
          .allSatisfy(problem -> assertThat(problem.in(Locale.forLanguageTag("es"))).isNotBlank());
    }
  }

  public static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static byte[] splice(byte[] bytes, int at, int length, byte[] with) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    out.writeBytes(with);
    int resume = Math.min(bytes.length, at + length);
    out.write(bytes, resume, bytes.length - resume);
    return out.toByteArray();
  }
}
