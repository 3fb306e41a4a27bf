package org.cuadrante.depot.settings;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.model.Contract;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Line;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One driver's contract and qualifications. Whoever gives a driver a line or a duty asks here
 * whether they may have it.
 *
 * @param contract none for a driver who works full time, on any day and at any hour
 */
public record DriverConditions(@Nullable Contract contract, List<Qualification> qualifications)
    implements Serializable {
  public static final DriverConditions NONE = new DriverConditions(null, List.of());

  /** In the id of a plan's contract, it stands before each qualification that its drivers lack. */
  private static final String WITHOUT = "−";

  public DriverConditions {
    qualifications =
        qualifications.stream().sorted(Comparator.comparing(Qualification::name)).toList();
  }

  public Share share() {
    return contract == null ? Share.FULL : contract.share();
  }

  /** Empty for a driver with no contract. */
  public String contractName() {
    return contract == null ? "" : contract.id();
  }

  /** Case does not count, since the staff list and the duties come from different sheets. */
  public Optional<Qualification> qualification(String name) {
    return qualifications.stream().filter(held -> held.name().equalsIgnoreCase(name)).findFirst();
  }

  /**
   * The conditions as they stand on a date, so that drivers who differ only in dates of expiry are
   * equal.
   */
  public DriverConditions on(LocalDate date) {
    return new DriverConditions(
        contract,
        qualifications.stream()
            .filter(held -> held.validOn(date))
            .map(held -> new Qualification(held.name(), null))
            .toList());
  }

  /** Why the driver may not take this duty; nothing if they may. */
  public Optional<Message> objection(DatedDuty duty) {
    return objection(duty, duty.date());
  }

  /**
   * Why the driver may not hold this line from a date on; nothing if they may. A qualification that
   * expires after that date is no bar, since it is usually renewed.
   */
  public Optional<Message> objection(Line line, LocalDate from) {
    String id = line.contract().orElse("");
    if (!id.equals(contractName()) && !id.startsWith(lacking(""))) {
      return Optional.of(
          id.isEmpty()
              ? Message.of("contract.needsOwnLine", line.number(), contractName())
              : Message.of("contract.othersLine", line.number(), id));
    }
    return line.duties().stream()
        .filter(duty -> !duty.date().isBefore(from))
        .flatMap(duty -> objection(duty, from).stream())
        .findFirst();
  }

  private Optional<Message> objection(DatedDuty dated, LocalDate validOn) {
    for (String need : dated.duty().needs()) {
      Qualification held = qualification(need).orElse(null);
      if (held == null) {
        return Optional.of(Message.of("contract.notHeld", dated.duty().id(), dated.date(), need));
      }
      if (!held.validOn(validOn)) {
        return Optional.of(
            Message.of(
                "contract.expired",
                dated.duty().id(),
                dated.date(),
                need,
                Objects.requireNonNull(held.expires())));
      }
    }
    return contract == null ? Optional.empty() : contract.objection(dated);
  }

  /**
   * What a plan must know of this driver, unless nothing limits them: their contract, narrowed by
   * whichever of these qualifications they do not hold on a date.
   */
  Optional<Contract> forAPlan(Collection<String> needed, LocalDate date) {
    Contract own = contract == null ? new Contract("", 1, Share.FULL) : contract;
    List<String> missing =
        needed.stream().filter(need -> !own.lacks().contains(need) && !holds(need, date)).toList();
    if (missing.isEmpty()) {
      return Optional.ofNullable(contract);
    }
    return Optional.of(
        new Contract(
            lacking(String.join(" " + WITHOUT, missing)),
            1,
            own.share(),
            own.weekdays(),
            own.earliestStart(),
            own.latestEnd(),
            Stream.concat(own.lacks().stream(), missing.stream()).toList()));
  }

  boolean holds(String name, LocalDate date) {
    return qualification(name).filter(held -> held.validOn(date)).isPresent();
  }

  private String lacking(String names) {
    return (contractName() + " " + WITHOUT + names).stripLeading();
  }

  /** Lines for the audit trail. */
  public List<String> describe() {
    return Stream.concat(
            Stream.of("Contract: " + (contract == null ? "none" : contract.id())),
            qualifications.stream().map(held -> "Holds " + held))
        .toList();
  }
}
