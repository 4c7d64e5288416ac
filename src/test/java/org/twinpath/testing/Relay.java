package org.twinpath.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands between a client and the service on loopback, so that a test can pull the cable. */
public final class Relay implements AutoCloseable {
  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket listener = new ServerSocket(0, 0, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new ArrayList<>();
  private final int servicePort;
  private boolean cut;

  public Relay(int servicePort) throws IOException {
    this.servicePort = servicePort;
    threads.submit(
        () -> {
          while (true) {
            join(listener.accept());
          }
        });
  }

  public String address() {
    return "http://127.0.0.1:" + listener.getLocalPort() + "/";
  }

  /** Breaks every connection, and every new one until {@link #mend}. */
  public synchronized void cut() throws IOException {
    cut = true;
    for (Socket socket : sockets) {
      socket.close();
    }
    sockets.clear();
  }

  public synchronized void mend() {
    cut = false;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
    threads.shutdownNow();
  }

  private synchronized void join(Socket client) throws IOException {
    if (cut) {
      client.close();
      return;
    }
    Socket service = new Socket(loopback, servicePort);
    sockets.addAll(List.of(client, service));
    threads.submit(() -> copy(client, service));
    threads.submit(() -> copy(service, client));
  }

  private static long copy(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      return from.getInputStream().transferTo(to.getOutputStream());
    }
  }
}
