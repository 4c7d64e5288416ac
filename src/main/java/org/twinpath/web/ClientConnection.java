package org.twinpath.web;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** The connection on which a request came. The servlet API does not tell when a client has left. */
final class ClientConnection {
  private static final ThreadLocal<ClientConnection> CURRENT = new ThreadLocal<>();

  private final @Nullable SocketWrapperBase<?> socket = WatchedProtocol.socket();
  private final List<Runnable> atEnd = new ArrayList<>();
  private boolean answered;

  private ClientConnection() {}

  /** Serves a request, during which it has a {@link #current} connection. */
  static void serve(
      HttpServletRequest request,
      HttpServletResponse response,
      FilterChain chain,
      Runnable whenAnswered)
      throws IOException, ServletException {
    ClientConnection connection = new ClientConnection();
    connection.whenAnswered(whenAnswered);
    CURRENT.set(connection);
    try {
      chain.doFilter(request, response);
    } finally {
      CURRENT.remove();
      if (request.isAsyncStarted()) {
        request.getAsyncContext().addListener(connection.new Completion());
      } else {
        connection.end();
      }
    }
  }

  /** The connection of the request that this thread is serving. */
  static ClientConnection current() {
    return Objects.requireNonNull(CURRENT.get());
  }

  /**
   * Whether the client has closed its side. Any thread may ask, once the request's body has been
   * read. A client that has only finished sending looks the same, but hardly any does that.
   */
  boolean hasLeft() {
    if (socket == null || !socket.getLock().tryLock()) {
      return false;
    }
    try {
      // Whatever this reads ahead stays in the socket's buffer for the next request.
      return !isAnswered() && (socket.isClosed() || endsOnReading(socket));
    } finally {
      socket.getLock().unlock();
    }
  }

  private static boolean endsOnReading(SocketWrapperBase<?> socket) {
    try {
      socket.isReadyForRead();
      return false;
    } catch (IOException closed) {
      return true;
    }
  }

  /** Sets how long the client may be silent while it sends the body. */
  void allowSilence(Duration time) {
    if (socket != null) {
      socket.setReadTimeout(time.toMillis());
    }
  }

  /** Runs this once the request is over, however it ends. */
  synchronized void whenAnswered(Runnable action) {
    atEnd.add(action);
  }

  private synchronized boolean isAnswered() {
    return answered;
  }

  private synchronized void end() {
    answered = true;
    atEnd.forEach(Runnable::run);
    atEnd.clear();
  }

  private final class Completion implements AsyncListener {
    @Override
    public void onComplete(AsyncEvent event) {
      end();
    }

    @Override
    public void onError(AsyncEvent event) {
      end();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
      end();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
      event.getAsyncContext().addListener(this);
    }
  }
}
