package org.twinpath.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/** Authenticates a request by its bearer key. The principal is the {@link Caller}. */
final class ApiKeyFilter extends OncePerRequestFilter {
  private static final String SCHEME = "Bearer ";

  private final Keys keys;

  ApiKeyFilter(Keys keys) {
    this.keys = keys;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    keys.find(secretIn(request.getHeader(HttpHeaders.AUTHORIZATION)))
        .ifPresent(ApiKeyFilter::authenticate);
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

  private static @Nullable String secretIn(@Nullable String authorization) {
    return authorization != null && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        ? authorization.substring(SCHEME.length()).strip()
        : null;
  }

  private static void authenticate(Caller caller) {
    SecurityContext context = SecurityContextHolder.createEmptyContext();
    context.setAuthentication(
        new PreAuthenticatedAuthenticationToken(
            caller, null, AuthorityUtils.createAuthorityList(caller.role().name())));
    SecurityContextHolder.setContext(context);
  }
}
