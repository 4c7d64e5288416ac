package org.twinpath.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.twinpath.job.FairTurns;
import org.twinpath.job.Quota;
import org.twinpath.job.StoreUnavailableException;

/**
 * The callers that the settings name, by the SHA-256 of their secrets. So the store never holds a
 * secret, and the time that a look-up takes says nothing about one.
 */
final class Keys {
  private static final Logger LOG = LoggerFactory.getLogger(Keys.class);

  /** The one owner of all jobs on a service without keys. */
  private static final String EVERYONE = "";

  /** Too short to be taken for a hash. */
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

  private final Map<String, Caller> byHash = new HashMap<>();
  private final @Nullable Caller everyone;
  private final int sharers;

  Keys(AccessSettings settings) {
    Set<String> unnamed = new HashSet<>(settings.apiKeys());
    settings.keys().values().forEach(key -> key.secret().forEach(unnamed::remove));
    long named =
        settings.keys().values().stream().filter(key -> key.role() != Caller.Role.MONITOR).count();
    sharers = (int) Math.max(1, unnamed.size() + named);
    AccessSettings.Share usual = settings.quota();
    Quota quota = quota("twinpath.quota", usual.queued(), usual.running());
    for (String secret : unnamed) {
      byHash.put(
          DigestUtils.sha256Hex(secret),
          new Caller(DigestUtils.sha256Hex(secret), Caller.Role.USER, quota));
    }
    settings.keys().forEach((name, key) -> add(name, key, usual));
    everyone = byHash.isEmpty() ? new Caller(EVERYONE, Caller.Role.USER, quota) : null;
  }

  private void add(String name, AccessSettings.NamedKey key, AccessSettings.Share usual) {
    String setting = "twinpath.keys." + name;
    require(
        NAME.matcher(name).matches(),
        "The name in " + setting + " must be at most 40 small letters, digits and hyphens.");
    require(!key.secret().isEmpty(), setting + ".secret is missing.");
    Quota quota =
        quota(
            setting,
            key.queued() == null ? usual.queued() : key.queued(),
            key.running() == null ? usual.running() : key.running());
    for (String secret : Set.copyOf(key.secret())) {
      Caller other = byHash.put(DigestUtils.sha256Hex(secret), new Caller(name, key.role(), quota));
      require(other == null, setting + ".secret is also the secret of another name.");
    }
  }

  private Quota quota(String setting, @Nullable Integer queued, @Nullable Integer running) {
    require(queued == null || queued >= 0, setting + ".queued must be 0 or more.");
    require(running == null || running >= 1, setting + ".running must be 1 or more.");
    return new Quota(queued, running, sharers);
  }

  /** Checked here and not when the settings are bound, since Spring would then quote a secret. */
  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new FailureAnalyzedException(fault, "See docs/operation.md.");
    }
  }

  /** The caller with this secret. A service without keys takes everyone for the same. */
  Optional<Caller> find(@Nullable String secret) {
    return Optional.ofNullable(
        everyone != null || secret == null ? everyone : byHash.get(DigestUtils.sha256Hex(secret)));
  }

  /** How many callers can have jobs, and so share the service. */
  int sharers() {
    return sharers;
  }

  /** Stores the quotas, and gives each name the jobs that its secrets had while they had none. */
  void registerWith(FairTurns turns) {
    Map<Caller, List<String>> formerNames = new HashMap<>();
    byHash.forEach(
        (hash, caller) -> {
          List<String> former = formerNames.computeIfAbsent(caller, first -> new ArrayList<>());
          if (!hash.equals(caller.owner())) {
            former.add(hash);
          }
        });
    if (everyone != null) {
      formerNames.put(everyone, List.of());
    }
    try {
      formerNames.forEach(
          (caller, former) -> turns.register(caller.owner(), caller.quota(), former));
    } catch (StoreUnavailableException full) {
      // The service must start on a full disk too, so that jobs can be deleted.
      LOG.warn("Newly named keys get their earlier jobs at the next start. {}", full.getMessage());
    }
  }
}
