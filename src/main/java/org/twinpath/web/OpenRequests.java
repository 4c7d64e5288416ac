package org.twinpath.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Limits the requests that are under way, whether they are being received, served, held or
 * streamed. There is a thread for each, so a slow client keeps nobody else waiting.
 */
final class OpenRequests extends OncePerRequestFilter {
  /** Those without a key share one part, like one more key. No owner has this name. */
  private static final String NO_KEY = "?";

  private final Slots slots;

  OpenRequests(RequestLimits limits, Keys keys) {
    slots =
        new Slots(
            limits.openRequests(),
            keys.sharers() + 1,
            "open requests (" + RequestLimits.REQUESTS + ")",
            Duration.ZERO);
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return request.getServletPath().startsWith("/actuator/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    Slots.Slot slot;
    try {
      slot = slots.take(Caller.current().map(Caller::owner).orElse(NO_KEY));
    } catch (Refusal full) {
      response.setHeader(HttpHeaders.CONNECTION, "close");
      Problems.send(request, response, full);
      return;
    }
    ClientConnection.serve(request, response, chain, slot::close);
  }
}
