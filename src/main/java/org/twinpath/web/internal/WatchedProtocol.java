package org.twinpath.web.internal;

import java.io.IOException;
import java.util.Objects;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;

/**
 * Tomcat's HTTP/1.1, which also tells a thread whose socket it serves. Tomcat creates it by name.
 */
public final class WatchedProtocol extends Http11NioProtocol {
  private static final ThreadLocal<SocketWrapperBase<?>> SOCKET = new ThreadLocal<>();

  static SocketWrapperBase<?> socket() {
    return Objects.requireNonNull(SOCKET.get());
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
