package org.twinpath.cut;

import java.util.Optional;
import java.util.Set;

/**
 * A separator as the solver holds it. It states its own traits, so that the rounds of cuts need not
 * know its class. Users implement {@link Separator}, which the solver wraps.
 */
public interface CutFamily extends Separator {
  /** What the solver may rely on in a family. */
  enum Trait {
    /** It is tried in every round. A family without this trait rests while it finds nothing. */
    EVERY_ROUND,
    /** Its minimum cuts have fewer links if every link is given a tiny extra capacity. */
    CREEP_FLOW,
    /** The directed cutsets of an oriented network imply its cuts. */
    IMPLIED_BY_DIRECTED_CUTSETS,
    /** Each of its cuts has a {@link Witness}, so that it can stand in a certificate. */
    WITNESSED
  }

  Set<Trait> traits();

  default boolean has(Trait trait) {
    return traits().contains(trait);
  }

  /**
   * A quicker separator of the same cuts that misses some, for approximate and averaged points. It
   * may look in other places in each round.
   */
  default Optional<Separator> quickVariant(int round) {
    return Optional.empty();
  }
}
