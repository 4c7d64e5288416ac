package org.twinpath.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Authenticates a request by its bearer key. The principal is the <em>owner</em> of the caller's
 * jobs: the SHA-256 of the key. So the store never holds a key, and the time that a look-up takes
 * says nothing about one.
 */
final class ApiKeyFilter extends OncePerRequestFilter {
  /** The one owner of all jobs on a service without keys. */
  private static final String EVERYONE = "";

  private static final String SCHEME = "Bearer ";

  private final Set<String> owners;

  ApiKeyFilter(List<String> keys) {
    owners = keys.stream().map(ApiKeyFilter::sha256).collect(Collectors.toUnmodifiableSet());
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    ownerOf(request.getHeader(HttpHeaders.AUTHORIZATION)).ifPresent(ApiKeyFilter::authenticate);
    chain.doFilter(request, response);
  }

  /** The answer to a request that needs a key and has no valid one. */
  static Refusal challenge(HttpServletRequest request) {
    String fault =
        request.getHeader(HttpHeaders.AUTHORIZATION) == null
            ? "This service needs an API key."
            : "The Authorization header holds none of this service's API keys.";
    Refusal refusal =
        new Refusal(HttpStatus.UNAUTHORIZED, fault + " Send \"Authorization: Bearer KEY\".");
    refusal.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"Twinpath\"");
    return refusal;
  }

  private Optional<String> ownerOf(@Nullable String authorization) {
    if (owners.isEmpty()) {
      return Optional.of(EVERYONE);
    }
    return Optional.ofNullable(authorization)
        .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
        .map(header -> sha256(header.substring(SCHEME.length()).strip()))
        .filter(owners::contains);
  }

  private static void authenticate(String owner) {
    SecurityContext context = SecurityContextHolder.createEmptyContext();
    context.setAuthentication(new PreAuthenticatedAuthenticationToken(owner, null, List.of()));
    SecurityContextHolder.setContext(context);
  }

  private static String sha256(String key) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(key.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
    }
  }
}
