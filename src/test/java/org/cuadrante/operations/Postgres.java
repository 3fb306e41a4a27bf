package org.cuadrante.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A PostgreSQL cluster of the trial's own, on a loopback port, deleted when it is closed. */
public final class Postgres implements AutoCloseable {

  private static final String OWNER = "cuadrante";
  private static final String PASSWORD = "a-database-secret";

  private final String programs =
      Commands.run(new ProcessBuilder("pg_config", "--bindir")).succeeded().output().strip();
  private final Path folder =
      Path.of(System.getProperty("java.io.tmpdir"), "cuadrante-postgres-" + UUID.randomUUID());
  private final int port = Commands.freePort();
  private final Thread ifInterrupted = new Thread(this::remove);

  public Postgres() {
    run(
        "initdb",
        "--pgdata",
        folder.toString(),
        "--username=postgres",
        "--auth=trust",
        "--encoding=UTF8",
        "--locale=C.UTF-8",
        "--no-sync");
    start();
    Runtime.getRuntime().addShutdownHook(ifInterrupted);
    sql("create extension pg_stat_statements");
    sql("create role " + OWNER + " login password '" + PASSWORD + "'");
  }

  /** Creates a database whose owner has no other rights, and returns the settings that name it. */
  public Map<String, String> newDatabase(String name) {
    sql("create database " + name + " owner " + OWNER);
    return Map.of(
        "CUADRANTE_DB_URL",
        "jdbc:postgresql://127.0.0.1:" + port + "/" + name,
        "CUADRANTE_DB_USER",
        OWNER,
        "CUADRANTE_DB_PASSWORD",
        PASSWORD);
  }

  public void start() {
    run(
        "pg_ctl",
        "start",
        "--wait",
        "--pgdata",
        folder.toString(),
        "--log",
        folder.resolve("log").toString(),
        "--options",
        "-p "
            + port
            + " -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c shared_preload_libraries=pg_stat_statements");
  }

  /** Stops as a power cut would, with no goodbye to its clients. */
  public void crash() {
    run("pg_ctl", "stop", "--wait", "--mode=immediate", "--pgdata", folder.toString());
  }

  /** How many queries the application has made so far, apart from its queue's polling. */
  public long queries() {
    return Long.parseLong(
        sql("select sum(calls) from pg_stat_statements where userid = '"
                + OWNER
                + "'::regrole and query ilike 'select%' and query not ilike '%scheduled_tasks%'")
            .strip());
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(ifInterrupted);
    remove();
  }

  private void remove() {
    crash();
    Commands.run(new ProcessBuilder("rm", "-rf", folder.toString())).succeeded();
  }

  private String sql(String statement) {
    return run(
        "psql",
        "--tuples-only",
        "--host=127.0.0.1",
        "--port=" + port,
        "--username=postgres",
        "--command",
        statement);
  }

  private String run(String program, String... arguments) {
    // PostgreSQL will not run as root.
    boolean root = System.getProperty("user.name").equals("root");
    List<String> command =
        new ArrayList<>(root ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.add(programs + "/" + program);
    command.addAll(List.of(arguments));
    return Commands.run(new ProcessBuilder(command).directory(folder.getParent().toFile()))
        .succeeded()
        .output();
  }
}
