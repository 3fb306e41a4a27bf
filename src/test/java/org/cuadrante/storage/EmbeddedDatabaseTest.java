package org.cuadrante.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.sql.DataSource;
import org.cuadrante.storage.backup.DatabaseTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds whichever version of H2 the build names to the promise that a kill keeps every commit, and
 * nothing else.
 */
class EmbeddedDatabaseTest {
  private static final String FILE = "cuadrante.mv.db";
  private static final int COMMITS = 40;

  @TempDir Path running;
  @TempDir Path killed;

  /** A killed process leaves what it has written, so a copy of the open file stands for a kill. */
  @Test
  void everyCommitIsFoundInTheFileThatAKillWouldLeave() throws Exception {
    Random sizes = new Random(1);
    try (Connection connection = databaseIn(running).getConnection();
        Statement setUp = connection.createStatement()) {
      // Freed space is then used again at once, as it is in a server that has run for a minute.
      setUp.execute("set retention_time 0");
      setUp.execute("create table note (slot integer primary key, commits integer, words varchar)");
      for (int commit = 1; commit <= COMMITS; commit++) {
        overwrite(
            connection, commit, "x".repeat(sizes.nextInt(4) == 0 ? sizes.nextInt(60_000) : 10));

        Files.copy(
            running.resolve(FILE), killed.resolve(FILE), StandardCopyOption.REPLACE_EXISTING);

        assertThat(latestCommitIn(killed)).isEqualTo(commit);
      }
    }
  }

  @Test
  void rowsThatWereSavedWithoutTheirUndoLogAreTakenBack() throws Exception {
    try (Connection connection = databaseIn(killed).getConnection();
        Statement setUp = connection.createStatement()) {
      setUp.execute("create table note (slot integer primary key, words varchar unique)");
      setUp.execute("insert into note values (1, 'kept'), (2, 'also kept')");
    }
    TornFile.leave(
        databaseIn(killed),
        """
        update note set words = 'changed' where slot = 1;
        delete from note where slot = 2;
        insert into note values (3, 'added'), (4, 'also added')
        """);
    assertThat(wordsIn(killed, "slot")).as("what H2 shows by itself").contains("added");

    assertThat(TornWrites.undoIn(databaseIn(killed))).isPositive();

    assertThat(wordsIn(killed, "slot")).containsExactly("kept", "also kept");
    assertThat(wordsIn(killed, "words")).containsExactly("also kept", "kept");
    assertThat(TornWrites.undoIn(databaseIn(killed))).isZero();
  }

  private static List<String> wordsIn(Path data, String order) throws SQLException {
    List<String> words = new ArrayList<>();
    try (Connection connection = databaseIn(data).getConnection();
        ResultSet rows =
            connection.createStatement().executeQuery("select words from note order by " + order)) {
      while (rows.next()) {
        words.add(rows.getString(1));
      }
    }
    return words;
  }

  private static void overwrite(Connection connection, int commit, String words)
      throws SQLException {
    try (PreparedStatement merge =
        connection.prepareStatement("merge into note values (?, ?, ?)")) {
      merge.setInt(1, commit % 7);
      merge.setInt(2, commit);
      merge.setString(3, words);
      merge.execute();
    }
  }

  private static int latestCommitIn(Path data) throws SQLException {
    try (Connection connection = databaseIn(data).getConnection();
        ResultSet latest =
            connection.createStatement().executeQuery("select max(commits) from note")) {
      latest.next();
      return latest.getInt(1);
    }
  }

  private static DataSource databaseIn(Path data) {
    return DatabaseTool.namedBy(Map.of("CUADRANTE_DATA", data.toString()));
  }
}
