package org.cuadrante.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.benchmark.crash.Absences;
import org.cuadrante.benchmark.crash.Imports;
import org.cuadrante.benchmark.crash.Versions;
import org.cuadrante.benchmark.crash.Workload;
import org.cuadrante.operations.Installation;
import org.cuadrante.operations.Postgres;

/**
 * Kills the packaged server at random moments while it imports, publishes and amends, and checks
 * after each restart that nothing acknowledged is lost and nothing is half there.
 */
public final class CrashTrial {

  private static final long SEED = 6;
  private static final int LATEST_KILL_MILLIS = 1_500;

  private CrashTrial() {}

  /**
   * Arguments: the kills on each database (20), then {@code h2} or {@code postgresql} for only that
   * one.
   */
  public static void main(String[] arguments) throws Exception {
    int kills = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    String only = arguments.length > 1 ? arguments[1] : "";
    if (!only.equals("postgresql")) {
      run("H2", Map.of(), kills);
    }
    if (!only.equals("h2")) {
      try (Postgres postgres = new Postgres()) {
        run("PostgreSQL", postgres.newDatabase("crashes"), kills);
      }
    }
  }

  private static void run(String database, Map<String, String> databaseSettings, int kills)
      throws Exception {
    Map<String, String> settings = new HashMap<>(databaseSettings);
    settings.putAll(Installation.QUICK_START);
    Random moments = new Random(SEED);
    ExecutorService writers = Executors.newCachedThreadPool();
    try (Installation server =
        new Installation(
            Installation.BUILT,
            Files.createTempDirectory(Path.of("target"), "crash").toAbsolutePath(),
            settings)) {
      ApiClient api = server.start().admin();
      List<Workload> workloads =
          List.of(
              new Imports(api),
              new Versions(DepotScript.publishSmallRoster(api, "Versions", DepotScript.soon())),
              new Absences(api));
      for (int kill = 1; kill <= kills; kill++) {
        CountDownLatch underWay = new CountDownLatch(workloads.size());
        List<CompletableFuture<Void>> writing =
            workloads.stream()
                .map(
                    workload ->
                        CompletableFuture.runAsync(
                            () -> workload.writeUntilKilled(underWay), writers))
                .toList();
        boolean allWrote = underWay.await(1, TimeUnit.MINUTES);
        Thread.sleep(moments.nextInt(LATEST_KILL_MILLIS));
        server.kill();
        writing.forEach(CompletableFuture::join);
        assertThat(allWrote).as("every kind of write was under way").isTrue();

        server.start();
        workloads.forEach(Workload::check);
        assertThat(api.read("api/audit/verification")).hasToString("{\"intact\":true}");
        System.out.printf("%s: all is well after kill %d of %d%n", database, kill, kills);
      }
      System.out.printf(
          "%n| %s, %d kills | Acknowledged, and found whole | Cut off | Of those, stored whole |%n|---|--:|--:|--:|%n",
          database, kills);
      workloads.forEach(workload -> System.out.println(workload.row()));
    } finally {
      writers.shutdownNow();
    }
  }
}
