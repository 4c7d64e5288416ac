package org.twinpath.web;

import java.security.Principal;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.twinpath.job.Jobs;
import org.twinpath.job.Quota;

/**
 * Whoever sent a request.
 *
 * @param owner under which their jobs are stored: the key's name, or else its SHA-256
 */
record Caller(String owner, Role role, Quota quota) implements Principal {
  /** What a key may do. */
  enum Role {
    /** Has jobs, and sees only those. */
    USER,
    /** Also sees, cancels and deletes everyone else's. */
    OPERATOR,
    /** Reads all metrics and nothing else. */
    MONITOR
  }

  /** The caller of the request that this thread serves, if it has shown a key or needs none. */
  static Optional<Caller> current() {
    return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
        .map(Authentication::getPrincipal)
        .filter(Caller.class::isInstance)
        .map(Caller.class::cast);
  }

  @Override
  public String getName() {
    return owner;
  }

  /** The owner as whom this caller may ask for a job. */
  String ownerFor(String jobId, Jobs jobs) {
    return role == Role.OPERATOR ? jobs.ownerOf(jobId) : owner;
  }

  /** Whether the figures of this owner's running jobs may show in the caller's metrics. */
  boolean watches(String jobOwner) {
    return role != Role.USER || owner.equals(jobOwner);
  }
}
