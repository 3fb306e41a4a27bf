package org.cuadrante.benchmark.load;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cuadrante.api.ApiClient;

/**
 * Fifty clients, each of which asks again as soon as it has its answer, as a driver picked at
 * random.
 */
public record Crowd(ApiClient stranger, List<String> keys) {

  private static final int CLIENTS = 50;
  private static final int MOST_REQUESTS_A_CLIENT = 2_000;

  /** What a client can ask for. */
  public enum Request {
    SIGN_IN_PAGE("sign-in.xhtml"),
    DRIVERS_PAGE("my/roster.xhtml?key=%s"),
    CALENDAR_FEED("my/calendar.ics?key=%s");

    private final String address;

    Request(String address) {
      this.address = address;
    }
  }

  /** For so long, each request is one of these kinds, picked at random. */
  public Map<Request, Timings> ask(List<Request> kinds, Duration length)
      throws InterruptedException {
    Map<Request, Timings> timings = new EnumMap<>(Request.class);
    kinds.forEach(kind -> timings.put(kind, new Timings()));
    Instant end = Instant.now().plus(length);
    Random seeds = new Random(kinds.toString().hashCode() + length.toSeconds());
    List<Thread> clients =
        Stream.generate(() -> new Random(seeds.nextLong()))
            .limit(CLIENTS)
            .map(
                random ->
                    new Thread(
                        () -> {
                          for (int sent = 0;
                              sent < MOST_REQUESTS_A_CLIENT && Instant.now().isBefore(end);
                              sent++) {
                            Request kind = kinds.get(random.nextInt(kinds.size()));
                            timings
                                .get(kind)
                                .time(
                                    stranger,
                                    kind.address.formatted(keys.get(random.nextInt(keys.size()))));
                          }
                        }))
            .toList();
    clients.forEach(Thread::start);
    for (Thread client : clients) {
      client.join();
    }
    return timings;
  }
}
