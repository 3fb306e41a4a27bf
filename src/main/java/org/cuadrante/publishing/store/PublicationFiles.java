package org.cuadrante.publishing.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotNull;
import org.hibernate.annotations.Immutable;

/** The scenario file and the plan file of a version, byte for byte. */
@Entity
@Immutable
public class PublicationFiles {

  @Id private long publicationId;
  @NotNull private byte[] scenarioFile;
  @NotNull private byte[] planFile;

  protected PublicationFiles() {}

  PublicationFiles(long publicationId, byte[] scenarioFile, byte[] planFile) {
    this.publicationId = publicationId;
    this.scenarioFile = scenarioFile;
    this.planFile = planFile;
  }

  public byte[] scenario() {
    return scenarioFile.clone();
  }

  public byte[] plan() {
    return planFile.clone();
  }
}
