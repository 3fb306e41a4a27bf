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
import java.util.Map;
import java.util.Random;
import javax.sql.DataSource;
import org.cuadrante.storage.backup.DatabaseTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds whichever version of H2 the build names to the promise that a commit outlives a kill. */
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
