package org.cuadrante;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Everything that is said to a person exists in both languages. */
class MessagesTest {

  private static final Path BUNDLES = Path.of("src/main/resources/messages");
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");
  private static final Pattern LITERAL_KEY =
      Pattern.compile("(?:Message|words|msg)\\.of\\(\\s*[\"'](\\w+\\.[\\w.]+)[\"']\\s*[,)]");
  private static final Pattern WORDS_OF_THE_MODEL =
      Pattern.compile(
          "(?iu)period[ -]type|periods|horizon|variation|constraint|deviation|optimal|\\bsolver"
              + "|task list|pinned list|tipos? de periodo|periodos libres|restricciones"
              + "|desviación|óptim|listas? de tareas|[′₁ᵢ]");

  static Stream<String> bundles() {
    return Stream.of(BUNDLES.toFile().list())
        .filter(file -> !file.contains("_es."))
        .map(file -> file.replace(".properties", ""));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void spanishHasTheSameKeysAndArgumentsAsEnglish(String bundle) throws IOException {
    assertThat(argumentsByKey(read(bundle + "_es"))).isEqualTo(argumentsByKey(read(bundle)));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void everyMessageIsAFormatThatLosesNoApostrophe(String bundle) throws IOException {
    for (Properties messages : List.of(read(bundle), read(bundle + "_es"))) {
      assertThat(messages.values())
          .allSatisfy(
              text -> assertThat(new MessageFormat((String) text).toPattern()).isNotBlank());
      assertThat(messages.values())
          .noneMatch(text -> ((String) text).replace("''", "").contains("'"));
    }
  }

  /** The command line is for programmers, who look its figures up in the model. */
  @ParameterizedTest
  @MethodSource("bundles")
  void managersAreSpokenToInTheWordsOfADepot(String bundle) throws IOException {
    for (Properties messages : List.of(read(bundle), read(bundle + "_es"))) {
      assertThat(messages.stringPropertyNames())
          .filteredOn(key -> !key.matches("(solver\\.)?cli\\..*"))
          .map(messages::getProperty)
          .noneMatch(WORDS_OF_THE_MODEL.asPredicate());
    }
  }

  @Test
  void everyKeyThatTheSourceSpellsOutExists() throws IOException {
    Set<Object> known = new HashSet<>();
    for (String bundle : bundles().toList()) {
      known.addAll(read(bundle).keySet());
    }
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*\\.(java|xhtml)")).toList()) {
        LITERAL_KEY
            .matcher(Files.readString(file))
            .results()
            .forEach(key -> used.add(key.group(1)));
      }
    }

    assertThat(used).isNotEmpty().filteredOn(key -> !known.contains(key)).isEmpty();
  }

  private static Map<String, Set<String>> argumentsByKey(Properties messages) {
    return messages.stringPropertyNames().stream()
        .collect(
            toMap(
                key -> key,
                key ->
                    ARGUMENT
                        .matcher(messages.getProperty(key))
                        .results()
                        .map(argument -> argument.group(1))
                        .collect(toSet())));
  }

  private static Properties read(String name) throws IOException {
    Properties messages = new Properties();
    try (Reader reader = Files.newBufferedReader(BUNDLES.resolve(name + ".properties"))) {
      messages.load(reader);
    }
    return messages;
  }
}
