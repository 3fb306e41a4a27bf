package org.cuadrante.web.operations;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps stack traces and drivers' private links out of the server's log, whoever writes to it. A
 * failure becomes one line: its causes, and the place in Cuadrante where it arose. Setting {@code
 * CUADRANTE_LOG_TRACES} keeps the traces, for hunting a fault.
 */
@WebListener
public class PlainLog implements ServletContextListener {

  private static final Pattern PRIVATE_LINK = Pattern.compile("(/my/)\\S+");
  private static final int LONGEST_CAUSE = 300;
  private static final int MOST_CAUSES = 12;

  @Override
  public void contextInitialized(ServletContextEvent event) {
    boolean keepTraces = Boolean.parseBoolean(System.getenv("CUADRANTE_LOG_TRACES"));
    filterHandlers(
        entry -> {
          hideLinks(entry);
          if (!keepTraces) {
            condense(entry);
          }
          return true;
        });
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    filterHandlers(null);
  }

  static void hideLinks(LogRecord entry) {
    entry.setMessage(withoutLinks(String.valueOf(entry.getMessage())));
    if (entry.getParameters() != null) {
      entry.setParameters(
          Arrays.stream(entry.getParameters())
              .map(value -> value instanceof String text ? withoutLinks(text) : value)
              .toArray());
    }
  }

  static void condense(LogRecord entry) {
    List<Throwable> causes =
        Stream.iterate(entry.getThrown(), Objects::nonNull, Throwable::getCause)
            .limit(MOST_CAUSES)
            .toList();
    if (causes.isEmpty()) {
      return;
    }
    Throwable first = causes.get(causes.size() - 1);
    String text = withoutLinks(String.valueOf(first.getMessage())).replaceAll("\\s+", " ");
    String place =
        Arrays.stream(first.getStackTrace())
            .filter(
                frame ->
                    frame.getClassName().startsWith("org.cuadrante") && frame.getLineNumber() > 0)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
    String summary =
        causes.stream()
                .map(cause -> cause.getClass().getSimpleName())
                .distinct()
                .collect(joining(" < "))
            + ": "
            + text.substring(0, Math.min(text.length(), LONGEST_CAUSE))
            + place;
    // The message may yet be used as a format, in which these signs would mean something.
    entry.setMessage(entry.getMessage() + " [" + summary.replaceAll("[%{}']", "\"") + "]");
    entry.setThrown(null);
  }

  private static String withoutLinks(String text) {
    return PRIVATE_LINK.matcher(text).replaceAll("$1...");
  }

  private static void filterHandlers(@Nullable Filter filter) {
    for (Handler handler : Logger.getLogger("").getHandlers()) {
      handler.setFilter(filter);
    }
  }
}
