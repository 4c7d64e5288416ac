package org.twinpath.worker;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where one solver process connects to send its replies: a Unix domain socket in a folder that only
 * this user can enter, which exists until the process has connected.
 */
final class ReplySocket {
  private static final System.Logger LOG = System.getLogger(ReplySocket.class.getName());

  private final Path folder;
  private final ServerSocketChannel server;

  private ReplySocket(Path folder, ServerSocketChannel server) {
    this.folder = folder;
    this.server = server;
  }

  static ReplySocket open() throws IOException {
    ReplySocket socket =
        new ReplySocket(
            ScratchFolder.newFolder(), ServerSocketChannel.open(StandardProtocolFamily.UNIX));
    try {
      socket.server.bind(UnixDomainSocketAddress.of(socket.path()));
    } catch (IOException cause) {
      socket.close();
      throw new IOException(
          "Cannot create the socket %s (%s). Point java.io.tmpdir at a short, writable path."
              .formatted(socket.path(), cause.getMessage()),
          cause);
    }
    return socket;
  }

  Path path() {
    return folder.resolve("s");
  }

  /** Waits for the one connection, or for {@link #close}. */
  SocketChannel accept() throws IOException {
    try {
      return server.accept();
    } finally {
      close();
    }
  }

  void close() {
    try {
      server.close();
      Files.deleteIfExists(path());
      Files.deleteIfExists(folder);
    } catch (IOException leftBehind) {
      LOG.log(System.Logger.Level.DEBUG, "Could not remove " + folder, leftBehind);
    }
  }
}
