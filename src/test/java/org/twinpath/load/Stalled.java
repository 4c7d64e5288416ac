package org.twinpath.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.List;

/** Clients that begin a request to a service on loopback, and then do nothing. */
public final class Stalled {
  private Stalled() {}

  /** Announces a body of this length, and sends its first byte. The key may be null. */
  public static Socket upload(int port, String key, int length) throws IOException {
    return send(port, key, "POST /api/v1/jobs", "Content-Length: " + length + "\r\n\r\n{");
  }

  /** As that, to a route that does not refuse at once while the queue is full. */
  static Socket validation(int port, String key, int length) throws IOException {
    return send(port, key, "POST /api/v1/validate", "Content-Length: " + length + "\r\n\r\n{");
  }

  /** Sends a whole GET, and does not read the answer. */
  public static Socket download(int port, String key, String path) throws IOException {
    return send(port, key, "GET " + path, "\r\n");
  }

  private static Socket send(int port, String key, String line, String rest) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    String authorization = key == null ? "" : "Authorization: Bearer " + key + "\r\n";
    socket
        .getOutputStream()
        .write((line + " HTTP/1.1\r\nHost: localhost\r\n" + authorization + rest).getBytes(UTF_8));
    return socket;
  }

  /** Whether the service has neither answered nor closed the connection. */
  public static boolean isHeld(Socket socket) {
    try {
      socket.setSoTimeout(1);
      socket.getInputStream().read();
      return false;
    } catch (IOException silentOrReset) {
      return silentOrReset instanceof SocketTimeoutException;
    }
  }

  public static void closeAll(List<Socket> sockets) throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    sockets.clear();
  }
}
