package org.twinpath.web;

import java.io.IOException;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/**
 * Tomcat's HTTP/1.1, which also tells a thread whose socket it serves. Tomcat creates it by name.
 */
public final class WatchedProtocol extends Http11NioProtocol {
  private static final ThreadLocal<SocketWrapperBase<?>> SOCKET = new ThreadLocal<>();

  /** Null under HTTP/2, and on a separate port for management. */
  static @Nullable SocketWrapperBase<?> socket() {
    return SOCKET.get();
  }

  @Override
  protected Processor createProcessor() {
    return new Http11Processor(this, getAdapter()) {
      @Override
      public AbstractEndpoint.Handler.SocketState service(SocketWrapperBase<?> socket)
          throws IOException {
        SOCKET.set(socket);
        try {
          return super.service(socket);
        } finally {
          SOCKET.remove();
        }
      }
    };
  }
}
