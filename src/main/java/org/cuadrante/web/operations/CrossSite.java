package org.cuadrante.web.operations;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a request to change something that another site has made a browser send. Browsers say
 * where such a request comes from, and a page cannot forge that; scripts say nothing, and pass.
 */
final class CrossSite {

  private static final Set<String> ONLY_READING = Set.of("GET", "HEAD", "OPTIONS");
  private static final Set<String> OUR_OWN = Set.of("same-origin", "none");

  private CrossSite() {}

  static boolean forged(
      String method, @Nullable String fetchSite, @Nullable String origin, @Nullable String host) {
    if (ONLY_READING.contains(method)) {
      return false;
    }
    if (fetchSite != null) {
      return !OUR_OWN.contains(fetchSite);
    }
    return origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host);
  }
}
