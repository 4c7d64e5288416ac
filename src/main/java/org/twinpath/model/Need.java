package org.twinpath.model;

/**
 * What a network promises to a cluster. The order of the constants means nothing: code asks the
 * questions below, whose switches do not compile until they cover a new constant.
 */
public enum Need {
  /** Nothing: a junction or a possible hub. At most one of its sites is chosen. */
  OPTIONAL,
  /** Exactly one of its sites is chosen, and joined to the network. */
  CONNECTED,
  /**
   * As connected, and no single failure parts it from the sources or, without any, from another
   * protected site.
   */
  PROTECTED,

  /**
   * An exchange or a core site, of which exactly one site is chosen. A core outside the plan joins
   * the sources, so every other site needs a route to just one of them.
   */
  SOURCE;

  /** Whether a network may leave the cluster out. Every other cluster is <em>in need</em>. */
  public boolean isOptional() {
    return switch (this) {
      case OPTIONAL -> true;
      case CONNECTED, PROTECTED, SOURCE -> false;
    };
  }

  /** Whether the cluster is promised one route, which a failure may cut. */
  public boolean isOnlyConnected() {
    return switch (this) {
      case CONNECTED -> true;
      case OPTIONAL, PROTECTED, SOURCE -> false;
    };
  }

  /** Whether the cluster must keep a route after a failure. */
  public boolean isProtected() {
    return switch (this) {
      case PROTECTED -> true;
      case OPTIONAL, CONNECTED, SOURCE -> false;
    };
  }

  public boolean isSource() {
    return switch (this) {
      case SOURCE -> true;
      case OPTIONAL, CONNECTED, PROTECTED -> false;
    };
  }

  /** The need of a cluster that has sites of this need and of another: the one that asks more. */
  public Need max(Need other) {
    return switch (this) {
      case OPTIONAL -> other;
      case CONNECTED -> other.isOptional() ? this : other;
      case PROTECTED -> other.isSource() ? other : this;
      case SOURCE -> this;
    };
  }
}
