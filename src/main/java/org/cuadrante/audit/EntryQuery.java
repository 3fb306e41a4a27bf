package org.cuadrante.audit;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries that pass a filter, a batch at a time, so that no trail is too long for memory.
 */
final class EntryQuery {

  private static final int BATCH = 200;

  private final EntityManager entities;
  private final StringBuilder conditions = new StringBuilder();
  private final Map<String, Object> values = new HashMap<>();

  EntryQuery(EntityManager entities, AuditFilter filter) {
    this.entities = entities;
    narrow("depotId = :depot", "depot", filter.depotId());
    narrow("recordedAt >= :since", "since", filter.from());
    narrow("recordedAt < :until", "until", filter.until());
    narrow("lower(actor) = :actor", "actor", typed(filter.actor()));
    narrow("locate(:action, lower(action)) = 1", "action", typed(filter.action()));
    narrow(
        "(locate(:words, lower(subject)) > 0 or locate(:words, lower(stateBefore)) > 0"
            + " or locate(:words, lower(stateAfter)) > 0 or locate(:words, hash) = 1)",
        "words",
        typed(filter.text()));
  }

  /** Leaves out the entries of other depots, and those that concern no depot. */
  void limitTo(Set<Long> depots) {
    narrow("depotId in :reach", "reach", depots);
  }

  /** The actions of the entries that pass, in alphabetical order. */
  List<String> actions() {
    TypedQuery<String> query =
        entities.createQuery(
            "select distinct action from StoredEntry where 1 = 1" + conditions + " order by action",
            String.class);
    values.forEach(query::setParameter);
    return query.getResultList();
  }

  /** The newest entries whose number is below {@code below}, but for the first few. */
  List<AuditEntry> newest(long below, int skipped, int count) {
    return read("entryNumber < :edge", "desc", below, skipped, count);
  }

  /** How many entries have a number below {@code below}. */
  long count(long below) {
    TypedQuery<Long> query =
        entities.createQuery(
            "select count(*) from StoredEntry where entryNumber < :edge" + conditions, Long.class);
    values.forEach(query::setParameter);
    return query.setParameter("edge", below).getSingleResult();
  }

  /** Every entry up to and including number {@code last}, oldest first. */
  Iterator<AuditEntry> upTo(long last) {
    return Stream.iterate(
            after(Long.MIN_VALUE),
            batch -> !batch.isEmpty(),
            batch -> after(batch.get(batch.size() - 1).number()))
        .flatMap(List::stream)
        .takeWhile(entry -> entry.number() <= last)
        .iterator();
  }

  private List<AuditEntry> after(long number) {
    return read("entryNumber > :edge", "asc", number, 0, BATCH);
  }

  private List<AuditEntry> read(
      String edgeCondition, String direction, long edge, int skipped, int count) {
    TypedQuery<StoredEntry> query =
        entities.createQuery(
            "from StoredEntry where "
                + edgeCondition
                + conditions
                + " order by entryNumber "
                + direction,
            StoredEntry.class);
    values.forEach(query::setParameter);
    List<StoredEntry> rows =
        query
            .setParameter("edge", edge)
            .setFirstResult(skipped)
            .setMaxResults(count)
            .getResultList();
    rows.forEach(entities::detach);
    return rows.stream().map(StoredEntry::entry).toList();
  }

  private void narrow(String condition, String name, @Nullable Object value) {
    if (value != null) {
      conditions.append(" and ").append(condition);
      values.put(name, value);
    }
  }

  private static @Nullable String typed(@Nullable String text) {
    return text == null || text.isBlank()
        ? null
        : text.strip().replace('\0', '?').toLowerCase(Locale.ROOT);
  }
}
