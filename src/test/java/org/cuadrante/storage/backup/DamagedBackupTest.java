package org.cuadrante.storage.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.storage.backup.BackupFiles.backupOf;
import static org.cuadrante.storage.backup.BackupFiles.tablesIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cuadrante.formats.Damage;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.operations.Fixture;
import org.cuadrante.storage.Schema;

/**
 * However a backup is damaged, it restores every row as it was, or is refused and restores none.
 */
class DamagedBackupTest {
  private static final Path SOUND = new Fixture(Fixture.ALL.resolve("1.0.0")).backup();

  @Property(seed = "6", tries = 30, shrinking = ShrinkingMode.OFF)
  void itIsAllOrNothing(@ForAll("backups") byte[] damaged) throws IOException, SQLException {
    Path file = Files.write(Files.createTempFile("backup", ".zip"), damaged);
    DataSource database = emptyDatabase();
    try {
      Restore.into(database, file);
      DataSource expected = emptyDatabase();
      Restore.into(expected, SOUND);
      assertThat(tablesIn(backupOf(database))).isEqualTo(tablesIn(backupOf(expected)));
    } catch (InvalidInputException refused) {
      assertThat(refused).hasMessageContaining(file.toString());
      assertThat(new Schema(database).storedVersion()).isZero();
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<byte[]> backups() throws IOException {
    return Damage.to(Files.readAllBytes(SOUND));
  }

  private static DataSource emptyDatabase() {
    return DatabaseTool.namedBy(
        Map.of("CUADRANTE_DB_URL", "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1"));
  }
}
