package org.twinpath.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses what another site's page makes a browser send. Such a page can address the service
 * directly, which {@code Sec-Fetch-Site} or {@code Origin} gives away. Or it can point its own host
 * name at the service (DNS rebinding), which {@code Host} gives away. Programs other than browsers
 * send neither of the first two headers, and pass.
 */
final class SameOriginFilter extends OncePerRequestFilter {
  /** Addresses, and the names that browsers resolve to loopback without asking DNS. */
  private static final Pattern NOT_FROM_DNS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]|(.+\\.)?localhost\\.?");

  private final AccessSettings settings;
  private final RequestMatcher publicFiles;

  SameOriginFilter(AccessSettings settings, RequestMatcher publicFiles) {
    this.settings = settings;
    this.publicFiles = publicFiles;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String host = request.getServerName().toLowerCase(Locale.ROOT);
    if (!answersTo(host)) {
      String detail =
          "This service does not answer to the host name \""
              + host
              + "\". Use localhost, or add the name to twinpath.allowed-hosts.";
      Problems.send(request, response, new Refusal(HttpStatus.FORBIDDEN, detail));
    } else if (comesFromElsewhere(request) && !followsLinkToConsole(request)) {
      String detail =
          "A page of another site sent this request. Use the service's own console, or a client"
              + " outside the browser.";
      Problems.send(request, response, new Refusal(HttpStatus.FORBIDDEN, detail));
    } else {
      chain.doFilter(request, response);
    }
  }

  private boolean answersTo(String host) {
    boolean anyName = settings.allowedHosts().isEmpty() && !settings.reliesOnLoopback();
    return anyName || NOT_FROM_DNS.matcher(host).matches() || isListed(host);
  }

  private boolean comesFromElsewhere(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (origin == null) {
      return false;
    }
    // A proxy may have changed the scheme, and may have replaced a listed name in Host.
    String authority = origin.replaceFirst("^https?://", "");
    return !authority.equalsIgnoreCase(request.getHeader(HttpHeaders.HOST)) && !isListed(authority);
  }

  private boolean followsLinkToConsole(HttpServletRequest request) {
    return "navigate".equals(request.getHeader("Sec-Fetch-Mode")) && publicFiles.matches(request);
  }

  private boolean isListed(String host) {
    return settings.allowedHosts().stream().anyMatch(host::equalsIgnoreCase);
  }
}
