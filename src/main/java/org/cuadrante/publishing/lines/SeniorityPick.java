package org.cuadrante.publishing.lines;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Preference;
import org.jspecify.annotations.Nullable;

/**
 * Hands out lines as a depot's pick does: drivers take turns in order of seniority, and nobody may
 * take a line without which a colleague would have none. A driver who does not choose gets a
 * regular or rotating line while there is one, at their home place if possible, then early or late
 * as they prefer. Among lines that suit them equally they are given one that their juniors want
 * least.
 */
final class SeniorityPick {

  /** Lines of one kind are the same to every driver who may hold them. */
  private record Kind(
      boolean underContract, boolean foreseeable, @Nullable String place, Preference timeOfDay) {
    static Kind of(LineProfile line) {
      return new Kind(line.underContract(), line.foreseeable(), line.place(), line.timeOfDay());
    }
  }

  /** The vacant lines of one kind, and how many of the drivers still to choose want that kind. */
  private static final class Pile {
    private final LineProfile example;
    private final BitSet lines = new BitSet();
    private int wanted;

    Pile(LineProfile example) {
      this.example = example;
    }

    int spare() {
      return lines.cardinality() - wanted;
    }

    boolean wantedBy(StaffMember driver) {
      boolean anyPlace = driver.homePlace() == null;
      boolean anyTime = driver.preference() == Preference.NONE;
      return !(anyPlace && anyTime)
          && (anyPlace || example.atHomeOf(driver))
          && (anyTime || example.atPreferredTimeOf(driver));
    }
  }

  private final List<LineProfile> lines;
  private final List<StaffMember> drivers;
  private final LineMatching matching;
  private final List<Pile> piles;

  /** Each vacant line's position among the lines, by its number. */
  private final Map<Integer, Integer> vacant = new HashMap<>();

  private int turn;

  /** The drivers are in order of seniority, and the turn is the first one's. */
  SeniorityPick(List<LineProfile> lines, List<StaffMember> drivers) {
    this.lines = lines;
    this.drivers = drivers;
    matching = new LineMatching(lines, drivers);
    Map<Kind, Pile> byKind = new LinkedHashMap<>();
    for (int position = 0; position < lines.size(); position++) {
      LineProfile line = lines.get(position);
      vacant.put(line.number(), position);
      byKind.computeIfAbsent(Kind.of(line), first -> new Pile(line)).lines.set(position);
    }
    piles = new ArrayList<>(byKind.values());
    piles.forEach(pile -> pile.wanted = (int) drivers.stream().filter(pile::wantedBy).count());
  }

  /** The holder of each line, by line number. Lines stay vacant when the drivers run out. */
  static Map<Integer, Long> allocate(List<LineProfile> lines, List<StaffMember> drivers) {
    List<StaffMember> inOrder =
        drivers.stream().sorted(comparingInt(StaffMember::seniority)).toList();
    SeniorityPick pick = new SeniorityPick(lines, inOrder);
    Map<Integer, Long> holders = new TreeMap<>();
    for (StaffMember driver : inOrder) {
      pick.takeAutomatic().ifPresent(line -> holders.put(line, driver.id()));
    }
    return holders;
  }

  /** Gives this line to the driver whose turn it is and ends the turn, or else says why not. */
  Optional<Award.Miss> take(int number) {
    Integer line = vacant.get(number);
    if (line == null) {
      return Optional.of(Award.Miss.TAKEN);
    }
    if (!lines.get(line).openTo(drivers.get(turn))) {
      return Optional.of(Award.Miss.UNSUITED);
    }
    if (!matching.choicesOf(turn).get(line)) {
      return Optional.of(Award.Miss.RESERVED);
    }
    give(line);
    endTurn();
    return Optional.empty();
  }

  /** Chooses for the driver whose turn it is, and ends the turn. Returns the line's number. */
  Optional<Integer> takeAutomatic() {
    StaffMember driver = drivers.get(turn);
    BitSet choices = matching.choicesOf(turn);
    Optional<Integer> line =
        piles.stream()
            .filter(pile -> pile.lines.intersects(choices))
            .max(appealTo(driver))
            .flatMap(pile -> pile.lines.stream().filter(choices::get).boxed().findFirst());
    line.ifPresent(this::give);
    endTurn();
    return line.map(position -> lines.get(position).number());
  }

  private void give(int line) {
    matching.give(turn, line);
    vacant.remove(lines.get(line).number());
    piles.forEach(pile -> pile.lines.clear(line));
  }

  private void endTurn() {
    StaffMember driver = drivers.get(turn++);
    piles.stream().filter(pile -> pile.wantedBy(driver)).forEach(pile -> pile.wanted--);
  }

  /** A driver who cannot hold every ordinary line first takes one that was planned for them. */
  private Comparator<Pile> appealTo(StaffMember driver) {
    boolean limited =
        lines.stream().anyMatch(line -> !line.underContract() && !line.openTo(driver));
    return Comparator.<Pile, Boolean>comparing(pile -> pile.example.underContract() == limited)
        .thenComparing(pile -> pile.example.foreseeable())
        .thenComparing(pile -> pile.example.atHomeOf(driver))
        .thenComparing(pile -> pile.example.atPreferredTimeOf(driver))
        .thenComparingInt(pile -> pile.spare() + (pile.wantedBy(driver) ? 1 : 0));
  }
}
