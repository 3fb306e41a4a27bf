package org.cuadrante.publishing.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuadrante.publishing.roster.FrozenVersion;

/**
 * The few versions that were opened last, parsed. A version never changes, so none can go stale.
 */
@ApplicationScoped
public class VersionCache {

  private static final int CAPACITY = 8;

  private final Map<String, FrozenVersion> leastRecentFirst =
      new LinkedHashMap<>(2 * CAPACITY, 0.75f, true);

  /** Parses outside the lock, so that a large version keeps nobody else waiting. */
  FrozenVersion get(Publication publication, Supplier<FrozenVersion> parse) {
    return find(publication.digest()).orElseGet(() -> keep(publication.digest(), parse.get()));
  }

  private synchronized Optional<FrozenVersion> find(String digest) {
    return Optional.ofNullable(leastRecentFirst.get(digest));
  }

  private synchronized FrozenVersion keep(String digest, FrozenVersion version) {
    leastRecentFirst.put(digest, version);
    if (leastRecentFirst.size() > CAPACITY) {
      leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
    }
    return version;
  }
}
