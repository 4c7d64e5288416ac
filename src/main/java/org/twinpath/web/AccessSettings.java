package org.twinpath.web;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who may use the service.
 *
 * @param apiKeys each key sees only its own jobs
 * @param allowUnauthenticated waives the keys that listening beyond loopback needs
 * @param allowedHosts the host names under which the service is reached
 * @param api false on a node that only solves
 */
@ConfigurationProperties("twinpath")
record AccessSettings(
    @DefaultValue List<String> apiKeys,
    @DefaultValue("false") boolean allowUnauthenticated,
    @DefaultValue List<String> allowedHosts,
    @DefaultValue("true") boolean api) {

  AccessSettings {
    apiKeys = withoutBlanks(apiKeys);
    allowedHosts = withoutBlanks(allowedHosts);
  }

  private static List<String> withoutBlanks(List<String> texts) {
    return texts.stream().map(String::strip).filter(text -> !text.isEmpty()).toList();
  }

  /** Whether anyone who reaches the port is served, so that only loopback is safe. */
  boolean reliesOnLoopback() {
    return apiKeys.isEmpty() && !allowUnauthenticated;
  }

  /** Leaves the keys out, since a record's text ends up in logs. */
  @Override
  public String toString() {
    return "AccessSettings[" + apiKeys.size() + " keys]";
  }
}
