package org.cuadrante.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.cuadrante.audit.Verification.Cause;
import org.cuadrante.audit.Verification.Failure;
import org.cuadrante.model.Change;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {

  private static final Instant NOON = Instant.parse("2027-03-01T12:00:00.123456789Z");

  private final List<AuditEntry> chain = new ArrayList<>();
  private Link head = Link.ORIGIN;

  @BeforeEach
  void writeFiveEntries() {
    for (int duty = 1; duty <= 5; duty++) {
      chain.add(
          AuditEntry.following(
              head, Change.of("duty.changed", 7L, "Duty " + duty, "05:00", "06:00"), "ana", NOON));
      head = chain.get(chain.size() - 1).link();
    }
  }

  @Test
  void anUntouchedChainIsIntact() {
    assertThat(verify()).isEqualTo(new Verification(5, head.hash(), null));
  }

  @Test
  void anEmptyChainIsIntact() {
    assertThat(Verification.of(Collections.emptyIterator(), Link.ORIGIN).intact()).isTrue();
  }

  @Test
  void aChangeToAnyFieldNamesThatEntry() {
    AuditEntry e = chain.get(2);
    List<AuditEntry> forgeries =
        List.of(
            new AuditEntry(
                3,
                NOON.plusSeconds(1),
                "ana",
                e.action(),
                7L,
                e.subject(),
                "05:00",
                "06:00",
                e.hash()),
            new AuditEntry(
                3, e.recordedAt(), "eva", e.action(), 7L, e.subject(), "05:00", "06:00", e.hash()),
            new AuditEntry(
                3,
                e.recordedAt(),
                "ana",
                "duty.added",
                7L,
                e.subject(),
                "05:00",
                "06:00",
                e.hash()),
            new AuditEntry(
                3,
                e.recordedAt(),
                "ana",
                e.action(),
                null,
                e.subject(),
                "05:00",
                "06:00",
                e.hash()),
            new AuditEntry(
                3, e.recordedAt(), "ana", e.action(), 7L, "Duty 9", "05:00", "06:00", e.hash()),
            new AuditEntry(
                3, e.recordedAt(), "ana", e.action(), 7L, e.subject(), "05:01", "06:00", e.hash()),
            new AuditEntry(
                3, e.recordedAt(), "ana", e.action(), 7L, e.subject(), "05:00", "06:01", e.hash()),
            new AuditEntry(
                3, e.recordedAt(), "ana", e.action(), 7L, e.subject(), "05:0", "006:00", e.hash()));
    for (AuditEntry forgery : forgeries) {
      chain.set(2, forgery);
      assertThat(verify().failure()).as("%s", forgery).isEqualTo(new Failure(3, Cause.ALTERED));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5})
  void aDeletedEntryIsMissingEvenAtTheEnd(int number) {
    chain.remove(number - 1);
    assertThat(verify().failure()).isEqualTo(new Failure(number, Cause.MISSING));
  }

  @ParameterizedTest
  @CsvSource({"3, 4", "5, 5"})
  void anEntryRewrittenWithAFreshHashBreaksWhatFollows(int rewritten, int failing) {
    chain.set(
        rewritten - 1,
        AuditEntry.following(
            chain.get(rewritten - 2).link(), Change.of("x", null, "", "", ""), "eva", NOON));
    assertThat(verify().failure()).isEqualTo(new Failure(failing, Cause.ALTERED));
  }

  @Test
  void anEntryBeyondTheHeadIsUnexpected() {
    head = chain.get(3).link();
    assertThat(verify().failure()).isEqualTo(new Failure(5, Cause.UNEXPECTED));
  }

  @Test
  void theHashFollowsTheDocumentedRecipe() {
    String recipe =
        "64:"
            + "0".repeat(64)
            + "1:1"
            + "27:2027-03-01T12:00:00.123456Z"
            + "3:ana"
            + "12:duty.changed"
            + "1:7"
            + "6:Duty 1"
            + "5:05:00"
            + "5:06:00";
    assertThat(chain.get(0).hash()).isEqualTo(DigestUtils.sha256Hex(recipe));
  }

  @Test
  void theExportKeepsAFormulaAsText() throws IOException {
    AuditEntry entry =
        AuditEntry.following(
            head, Change.of("driver.added", null, "=1+1", "", "Núñez, José"), "ana", NOON);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AuditCsv.write(List.of(entry).iterator(), out);
    assertThat(out.toString(UTF_8)).contains(",'=1+1,,\"Núñez, José\"," + entry.hash());
  }

  private Verification verify() {
    return Verification.of(chain.iterator(), head);
  }
}
