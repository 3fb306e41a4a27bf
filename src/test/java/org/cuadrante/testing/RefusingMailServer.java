package org.cuadrante.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A mail server on loopback that agrees to everything but one command. */
public final class RefusingMailServer implements AutoCloseable {
  private final ServerSocket listener;

  /** With port 0, any that is free. */
  public RefusingMailServer(int port, String command, int code) throws IOException {
    listener = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"));
    new Thread(() -> serve(command, code)).start();
  }

  public int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void serve(String command, int code) {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        BufferedReader lines =
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        client.getOutputStream().write("220 ready\r\n".getBytes(UTF_8));
        for (String line = lines.readLine();
            line != null && !line.equals("QUIT");
            line = lines.readLine()) {
          String reply = (line.startsWith(command) ? code : 250) + " noted\r\n";
          client.getOutputStream().write(reply.getBytes(UTF_8));
        }
      } catch (IOException ignored) {
        // The client has hung up, or the test has closed the server.
      }
    }
  }
}
