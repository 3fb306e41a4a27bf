package org.cuadrante.publishing.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Supplier;
import org.cuadrante.publishing.roster.FrozenVersion;

/** The few versions that are most in use, parsed. A version never changes, so none can go stale. */
@ApplicationScoped
public class VersionCache {

  private static final int CAPACITY = 8;

  private final Cache<String, FrozenVersion> byDigest =
      Caffeine.newBuilder().maximumSize(CAPACITY).executor(Runnable::run).build();

  FrozenVersion get(Publication publication, Supplier<FrozenVersion> parse) {
    return byDigest.get(publication.digest(), digest -> parse.get());
  }
}
