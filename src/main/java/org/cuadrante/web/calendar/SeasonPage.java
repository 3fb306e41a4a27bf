package org.cuadrante.web.calendar;

import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.Season;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.web.support.Address;
import org.jspecify.annotations.Nullable;

/** Edits the season that the address names, or else adds one that starts from the usual week. */
@Named
@ViewScoped
public class SeasonPage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One row of the weekly template. */
  public record Weekday(DayOfWeek day, DayInput types) implements Serializable {}

  @Inject private CalendarSession session;
  private final List<StretchInput> stretches = new ArrayList<>();
  private @Nullable Season original;
  private List<Weekday> week;
  private String name = "";

  @PostConstruct
  void open() {
    List<Season> seasons = session.calendar().seasons();
    original =
        Address.text("season")
            .map(
                wanted ->
                    seasons.stream()
                        .filter(season -> season.name().equals(wanted))
                        .findFirst()
                        .orElseThrow(NotFoundException::new))
            .orElse(null);
    Optional<Season> model = Optional.ofNullable(original).or(() -> seasons.stream().findFirst());
    week =
        Arrays.stream(DayOfWeek.values())
            .map(
                day ->
                    new Weekday(
                        day,
                        new DayInput(
                            session.depot(),
                            model.map(season -> season.on(day)).orElse(DayTypes.NONE))))
            .toList();
    if (original != null) {
      name = original.name();
      original.stretches().forEach(stretch -> stretches.add(new StretchInput(stretch)));
    }
    if (stretches.isEmpty()) {
      addStretch();
    }
  }

  public boolean isNewSeason() {
    return original == null;
  }

  public List<Character> getShifts() {
    return session.depot().settings().shifts();
  }

  public List<StretchInput> getStretches() {
    return stretches;
  }

  public List<Weekday> getWeek() {
    return week;
  }

  public void addStretch() {
    stretches.add(new StretchInput());
  }

  public void save() {
    if (session.change(null, calendar -> calendar.withSeasons(withEdited(calendar.seasons())))) {
      session.goTo("seasons");
    }
  }

  private List<Season> withEdited(List<Season> seasons) {
    Season edited =
        new Season(
            name.strip(),
            stretches.stream()
                .filter(input -> !input.isBlank())
                .map(StretchInput::toStretch)
                .toList(),
            week.stream().collect(toMap(Weekday::day, row -> row.types().toDayTypes())));
    return original == null
        ? Stream.concat(seasons.stream(), Stream.of(edited)).toList()
        : seasons.stream().map(season -> season.equals(original) ? edited : season).toList();
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }
}
