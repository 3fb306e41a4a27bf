package org.cuadrante.benchmark.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Duty;

/**
 * Each import moves every duty of every period type by a minute, so a mixture of two would show.
 */
public final class Imports extends Workload {

  private static final int DUTIES = 40;
  private static final int VARIANTS = 600;

  private final List<Integer> originalStarts;
  private final int entriesAnImport;

  public Imports(ApiClient api) {
    super(
        DepotScript.blank(api, "Imports", DepotScript.soon(), DepotScript.soon().plusDays(27))
            .withDuties(DUTIES, 0)
            .withPatterns());
    originalStarts = starts();
    entriesAnImport = auditEntries("duties.imported");
  }

  @Override
  protected void write(int number) {
    script.withDuties(DUTIES, number % VARIANTS);
  }

  @Override
  protected int stored() {
    int entries = auditEntries("duties.imported");
    assertThat(entries % entriesAnImport).as("entries of half an import").isZero();
    int imports = entries / entriesAnImport - 1;
    assertThat(starts())
        .isEqualTo(originalStarts.stream().map(start -> start + imports % VARIANTS).toList());
    return imports;
  }

  private List<Integer> starts() {
    return ScenarioFile.read(script.api().get(script.path("scenario")).expect(200).body())
        .periodTypes()
        .stream()
        .flatMap(type -> type.duties().stream())
        .map(Duty::start)
        .toList();
  }
}
