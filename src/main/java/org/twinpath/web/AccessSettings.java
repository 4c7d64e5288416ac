package org.twinpath.web;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who may use the service.
 *
 * @param apiKeys users' keys without names; each sees only its own jobs
 * @param keys by name. A name keeps its jobs when its secret changes.
 * @param quota of each key that has none of its own
 * @param allowUnauthenticated waives the keys that listening beyond loopback needs
 * @param allowedHosts the host names under which the service is reached
 * @param api false on a node that only solves
 */
@ConfigurationProperties("twinpath")
record AccessSettings(
    @DefaultValue List<String> apiKeys,
    @DefaultValue Map<String, NamedKey> keys,
    @DefaultValue Share quota,
    @DefaultValue("false") boolean allowUnauthenticated,
    @DefaultValue List<String> allowedHosts,
    @DefaultValue("true") boolean api) {

  /** The most jobs of one key that may wait, and that may run at once; null for no limit. */
  record Share(@Nullable Integer queued, @Nullable Integer running) {}

  /** A key with a name. It has two secrets while one replaces the other. */
  record NamedKey(
      @DefaultValue List<String> secret,
      @DefaultValue("user") Caller.Role role,
      @Nullable Integer queued,
      @Nullable Integer running) {
    NamedKey {
      secret = withoutBlanks(secret);
    }

    @Override
    public String toString() {
      return "NamedKey[" + role + "]";
    }
  }

  AccessSettings {
    apiKeys = withoutBlanks(apiKeys);
    allowedHosts = withoutBlanks(allowedHosts);
  }

  private static List<String> withoutBlanks(List<String> texts) {
    return texts.stream().map(String::strip).filter(text -> !text.isEmpty()).toList();
  }

  /** Whether anyone who reaches the port is served, so that only loopback is safe. */
  boolean reliesOnLoopback() {
    return apiKeys.isEmpty() && keys.isEmpty() && !allowUnauthenticated;
  }

  /** Leaves the keys out, since a record's text ends up in logs. */
  @Override
  public String toString() {
    return "AccessSettings[" + (apiKeys.size() + keys.size()) + " keys]";
  }
}
