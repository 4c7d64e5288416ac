package org.twinpath.console;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands between the browser and the service on loopback, so that a test can pull the cable. */
final class Relay implements AutoCloseable {
  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket listener = new ServerSocket(0, 0, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new ArrayList<>();
  private final int servicePort;
  private boolean cut;

  Relay(int servicePort) throws IOException {
    this.servicePort = servicePort;
    threads.submit(
        () -> {
          while (true) {
            join(listener.accept());
          }
        });
  }

  String address() {
    return "http://127.0.0.1:" + listener.getLocalPort() + "/";
  }

  /** Breaks every connection, and every new one until {@link #mend}. */
  synchronized void cut() throws IOException {
    cut = true;
    for (Socket socket : sockets) {
      socket.close();
    }
    sockets.clear();
  }

  synchronized void mend() {
    cut = false;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
    threads.shutdownNow();
  }

  private synchronized void join(Socket browser) throws IOException {
    if (cut) {
      browser.close();
      return;
    }
    Socket service = new Socket(loopback, servicePort);
    sockets.addAll(List.of(browser, service));
    threads.submit(() -> copy(browser, service));
    threads.submit(() -> copy(service, browser));
  }

  private static long copy(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      return from.getInputStream().transferTo(to.getOutputStream());
    }
  }
}
