package org.cuadrante.web.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadrante.depot.imports.StaffAnswers;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.ImportStep;
import org.cuadrante.depot.staff.StaffImports;
import org.cuadrante.depot.staff.StaffPreview;
import org.cuadrante.formats.staff.StaffExport;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.cuadrante.web.support.Language;
import org.cuadrante.web.support.Transfers;
import org.jspecify.annotations.Nullable;

/** Imports a staff list: a file or pasted cells, then a preview, then all of it or nothing. */
@Named
@ViewScoped
public class StaffImportPage implements Serializable {

  private static final long serialVersionUID = 1L;
  private static final int PROBLEMS_SHOWN = 50;

  @Inject private CurrentDepot depot;
  @Inject private StaffImports imports;
  @Inject private StaffAnswers memory;

  @Inject private Feedback feedback;
  @Inject private Language language;

  private transient @Nullable Part file;
  private String pasted = "";
  private boolean othersLeave;
  private @Nullable StaffReading reading;
  private @Nullable StaffSheet sheet;
  private @Nullable StaffPreview preview;

  public void read() {
    boolean paste = (file == null || file.getSize() == 0) && !pasted.isBlank();
    feedback.attempt(
        "source:file",
        () -> {
          reading =
              new StaffReading(
                  paste ? pasted.getBytes(UTF_8) : Transfers.upload(file),
                  imports.today(depot.getId()));
          reading.answer(memory.recall(depot.getId(), reading.kind()));
          refresh();
        });
    file = null;
  }

  /** Works out the preview again, after a choice has changed. */
  public void refresh() {
    sheet = requireNonNull(reading).read();
    preview = imports.preview(depot.getId(), sheet, othersLeave);
  }

  public void answer(StaffReading asked, String topic, String answer) {
    asked.answer(asked.answers().with(topic, answer));
    refresh();
  }

  public void forget(StaffReading asked) {
    asked.answer(Answers.NONE);
    refresh();
  }

  public void apply() {
    StaffReading read = requireNonNull(reading);
    if (!read.getDoubts().isEmpty()) {
      return;
    }
    StaffPreview shown = requireNonNull(preview);
    if (feedback.attempt(
        () ->
            imports.apply(
                depot.getId(), requireNonNull(sheet), othersLeave, shown.listVersion()))) {
      memory.keep(depot.getId(), read.kind(), read.answers());
      feedback.done(Message.of("staff.import.done", requireNonNull(sheet).rows().size()));
      Address.goTo("staff/drivers.xhtml?depot=%s", depot.getId());
    } else {
      refresh();
    }
  }

  public void downloadTemplate() {
    Transfers.download(
        Message.of("staff.title").in(language.getLocale()) + ".xlsx",
        StaffExport.xlsx(List.of(), language.getLocale()));
  }

  public List<Message> getProblems() {
    if (reading != null && !reading.getDoubts().isEmpty()) {
      return List.of(Message.of("stafflist.answerFirst"));
    }
    List<Message> all = preview == null ? List.of() : preview.problems();
    return all.size() <= PROBLEMS_SHOWN
        ? all
        : Stream.concat(
                all.stream().limit(PROBLEMS_SHOWN),
                Stream.of(Message.of("app.moreProblems", all.size() - PROBLEMS_SHOWN)))
            .toList();
  }

  public List<ImportStep> getSteps() {
    return preview == null ? List.of() : preview.steps();
  }

  /** A driver's contract and qualifications on one line. */
  public String describe(DriverConditions conditions) {
    return Stream.concat(
            Stream.of(conditions.contractName()),
            conditions.qualifications().stream().map(Qualification::toString))
        .filter(part -> !part.isEmpty())
        .collect(joining(" · "));
  }

  /** Such as "Added: 3 · Changed: 1". */
  public String getCounts() {
    StaffPreview shown = requireNonNull(preview);
    return Stream.of(ImportStep.Kind.values())
        .filter(kind -> shown.count(kind) > 0)
        .map(
            kind ->
                Message.of("common.at", Message.of("staff.import." + kind), shown.count(kind))
                    .in(language.getLocale()))
        .collect(joining(" · "));
  }

  public @Nullable String getEncoding() {
    return reading == null ? null : reading.getEncoding();
  }

  public void setEncoding(String encoding) {
    feedback.attempt(() -> requireNonNull(reading).decodeAs(encoding));
  }

  public @Nullable StaffReading getReading() {
    return reading;
  }

  public @Nullable StaffPreview getPreview() {
    return preview;
  }

  public @Nullable Part getFile() {
    return file;
  }

  public void setFile(@Nullable Part file) {
    this.file = file;
  }

  public String getPasted() {
    return pasted;
  }

  public void setPasted(@Nullable String pasted) {
    this.pasted = Objects.requireNonNullElse(pasted, "");
  }

  public boolean isOthersLeave() {
    return othersLeave;
  }

  public void setOthersLeave(boolean othersLeave) {
    this.othersLeave = othersLeave;
  }
}
