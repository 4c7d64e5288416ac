package org.twinpath.web;

import jakarta.servlet.DispatcherType;
import java.net.InetAddress;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.twinpath.job.FairTurns;
import org.twinpath.job.MetricsReader;
import org.twinpath.report.ReportStyle;

/** Which addresses need a key, and the headers that confine a browser. */
@Configuration(proxyBeanMethods = false)
class AccessConfiguration {

  private static final RequestMatcher PUBLIC_FILES =
      reading(
          "/",
          "/*.html",
          "/favicon.*",
          "/css/**",
          "/js/**",
          "/map/**",
          "/webjars/**",
          "/examples/**",
          "/openapi.yaml");

  AccessConfiguration(AccessSettings settings, Environment environment) {
    if (settings.reliesOnLoopback()) {
      requireLoopback(environment, "server.address");
      if (environment.getProperty("management.server.port", Integer.class, -1) >= 0) {
        requireLoopback(environment, "management.server.address");
      }
    }
  }

  private static void requireLoopback(Environment environment, String setting) {
    InetAddress address = Binder.get(environment).bind(setting, InetAddress.class).orElse(null);
    if (address == null || !address.isLoopbackAddress()) {
      throw new FailureAnalyzedException(
          "With "
              + setting
              + (address == null ? " unset" : "=" + address.getHostAddress())
              + " other machines could use the service, and it has no API keys.",
          "Set twinpath.api-keys, or named keys (docs/operation.md). Where something else guards the port, set"
              + " twinpath.allow-unauthenticated=true.");
    }
  }

  @Bean
  Keys keys(AccessSettings settings, FairTurns turns) {
    Keys keys = new Keys(settings);
    if (settings.api()) {
      keys.registerWith(turns);
    }
    return keys;
  }

  @Bean
  static MetricsReader metricsReader() {
    return owner -> Caller.current().filter(caller -> caller.watches(owner)).isPresent();
  }

  @Bean
  SecurityFilterChain access(
      HttpSecurity http,
      AccessSettings settings,
      Keys keys,
      RequestLimits limits,
      TileSettings tiles) {
    Refusal denied =
        settings.api()
            ? new Refusal(HttpStatus.FORBIDDEN, "This key may only read the metrics.")
            : new Refusal(
                HttpStatus.NOT_FOUND,
                "This node only solves (twinpath.api=false). Send requests to a node with the API.");
    return http.authorizeHttpRequests(
            requests -> {
              // This continues a request that has been let in.
              requests.dispatcherTypeMatchers(DispatcherType.ASYNC).permitAll();
              requests.requestMatchers(reading("/actuator/health/**"), PUBLIC_FILES).permitAll();
              if (!settings.api()) {
                requests.requestMatchers("/api/**").denyAll();
              } else {
                requests
                    .requestMatchers("/api/**")
                    .hasAnyAuthority(Caller.Role.USER.name(), Caller.Role.OPERATOR.name());
              }
              requests.anyRequest().authenticated();
            })
        .addFilterAfter(new SameOriginFilter(settings, PUBLIC_FILES), HeaderWriterFilter.class)
        .addFilterBefore(new ApiKeyFilter(keys), AnonymousAuthenticationFilter.class)
        .addFilterAfter(new OpenRequests(limits, keys), ApiKeyFilter.class)
        .exceptionHandling(
            errors ->
                errors
                    .authenticationEntryPoint(
                        (request, response, cause) ->
                            Problems.send(request, response, ApiKeyFilter.challenge(request)))
                    .accessDeniedHandler(
                        (request, response, cause) -> Problems.send(request, response, denied)))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(
                        csp -> csp.policyDirectives(contentSecurityPolicy(tiles)))
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        // There is no cookie to forge a request with, and SameOriginFilter needs no token.
        .csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .build();
  }

  /**
   * No inline script, no inline style but the report's, and nothing from another host but the
   * operator's tiles. Swagger UI's icons are data URLs.
   */
  private static String contentSecurityPolicy(TileSettings tiles) {
    return String.join(
        "; ",
        "default-src 'self'",
        ("img-src 'self' data: blob: " + tiles.origin()).strip(),
        "style-src 'self' " + ReportStyle.SOURCE,
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'");
  }

  private static RequestMatcher reading(String... patterns) {
    return new OrRequestMatcher(
        Stream.of(HttpMethod.GET, HttpMethod.HEAD)
            .<RequestMatcher>flatMap(
                method ->
                    Stream.of(patterns)
                        .map(pattern -> PathPatternRequestMatcher.pathPattern(method, pattern)))
            .toList());
  }
}
