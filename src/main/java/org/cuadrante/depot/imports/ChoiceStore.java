package org.cuadrante.depot.imports;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import org.cuadrante.depot.DepotCopied;

/** Keeps each depot's {@link ImportMemory}. Its callers have checked who is asking. */
@ApplicationScoped
class ChoiceStore {
  @PersistenceContext private EntityManager entities;

  ImportMemory of(long depotId) {
    return new ImportMemory(
        stored(depotId).stream().collect(toMap(ImportChoice::question, ImportChoice::answer)));
  }

  /** Adds to what is remembered; a new answer replaces the old one. */
  void keep(long depotId, ImportMemory memory) {
    Map<String, ImportChoice> earlier =
        stored(depotId).stream().collect(toMap(ImportChoice::question, choice -> choice));
    memory
        .answers()
        .forEach(
            (question, answer) -> {
              ImportChoice choice = earlier.get(question);
              if (choice != null) {
                choice.answer(answer);
              } else if (!answer.isEmpty()) {
                entities.persist(new ImportChoice(depotId, question, answer));
              }
            });
  }

  void copy(@Observes DepotCopied copy) {
    keep(copy.to(), of(copy.from()));
  }

  private List<ImportChoice> stored(long depotId) {
    return entities
        .createQuery("select c from ImportChoice c where c.depotId = :depot", ImportChoice.class)
        .setParameter("depot", depotId)
        .getResultList();
  }
}
