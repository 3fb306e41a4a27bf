package org.cuadrante.publishing.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Supplier;
import org.cuadrante.publishing.roster.FrozenVersion;

/** The few versions that are most in use, parsed. A version never changes, so none can go stale. */
@ApplicationScoped
public class VersionCache {

  private static final int MOST_VERSIONS = 8;

  /** About 300 MB: fewer versions are kept of a very large depot, but always room for one. */
  private static final int MOST_DUTIES = 8_000_000;

  private final Cache<String, FrozenVersion> byDigest =
      Caffeine.newBuilder()
          .maximumWeight(MOST_DUTIES)
          .weigher(
              (String digest, FrozenVersion version) ->
                  Math.min(
                      MOST_DUTIES,
                      Math.max(MOST_DUTIES / MOST_VERSIONS, version.roster().dutyCount())))
          .executor(Runnable::run)
          .build();

  FrozenVersion get(Publication publication, Supplier<FrozenVersion> parse) {
    return byDigest.get(publication.digest(), digest -> parse.get());
  }
}
