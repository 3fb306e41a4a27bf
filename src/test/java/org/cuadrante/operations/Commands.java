package org.cuadrante.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Runs programs to their end, and finds ports for those that listen. */
public final class Commands {

  /** How a program ended, and all that it printed. */
  public record Outcome(int exitCode, String output) {

    public Outcome succeeded() {
      if (exitCode != 0) {
        throw new AssertionError("Exit code " + exitCode + ":\n" + output);
      }
      return this;
    }
  }

  private Commands() {}

  public static Outcome run(ProcessBuilder command) {
    try {
      Process process = command.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(process.onExit().join().exitValue(), output);
    } catch (IOException notRun) {
      throw new UncheckedIOException(notRun);
    }
  }

  static int freePort() {
    try (ServerSocket probe = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException none) {
      throw new UncheckedIOException(none);
    }
  }
}
