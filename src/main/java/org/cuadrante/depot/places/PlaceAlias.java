package org.cuadrante.depot.places;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.cuadrante.depot.store.Place;
import org.cuadrante.model.Limits;

/** A label that was merged into a place, or its former name. Imports read it as that place. */
@Entity
public class PlaceAlias {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @NotNull
  @ManyToOne(optional = false)
  @JoinColumn(name = "place_id")
  private Place place;

  @NotBlank
  @Size(max = Limits.NAME_LENGTH)
  private String label;

  protected PlaceAlias() {}

  PlaceAlias(Place place, String label) {
    this.place = place;
    this.label = label;
  }

  long id() {
    return id;
  }

  Place place() {
    return place;
  }

  String label() {
    return label;
  }

  void moveTo(Place other) {
    place = other;
  }
}
