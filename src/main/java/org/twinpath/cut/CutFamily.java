package org.twinpath.cut;

import java.util.Optional;
import java.util.Set;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;

/**
 * A separator as the solver holds it. It states its own traits, so that the rounds of cuts need not
 * know its class. Users implement {@link Separator}, which the solver wraps.
 */
public abstract class CutFamily implements Separator {
  /** What the solver may rely on in a family. */
  public enum Trait {
    /** Its cuts also hold where only links fail. */
    SURVIVABILITY_LINK,
    /**
     * Its cuts also hold where clusters are optional or need only be connected, and under duties.
     */
    NEEDS,
    /** It is tried in every round. A family without this trait rests while it finds nothing. */
    EVERY_ROUND,
    /** Its cuts are dense and slow to find, so it waits until the other families find few. */
    LAST_RESORT,
    /** Its minimum cuts have fewer links if every link is given a tiny extra capacity. */
    CREEP_FLOW,
    /** The directed cutsets of an oriented network imply its cuts. */
    IMPLIED_BY_DIRECTED_CUTSETS,
    /**
     * Its cuts hold for the protected core of a network alone. Beside trees it is tried there, and
     * on the whole only if it runs in every round.
     */
    HOLDS_FOR_CORE,

    /** Its cuts hold only where each chosen site has two links, as in a core. */
    WITHOUT_LEAVES,

    /** Each of its cuts has a {@link Witness}, so that it can stand in a certificate. */
    WITNESSED
  }

  private final String name;
  private final Set<Trait> traits;

  protected CutFamily(String name, Trait... traits) {
    this.name = name;
    this.traits = Set.of(traits);
  }

  @Override
  public String name() {
    return name;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public boolean supports(Problem problem) {
    return has(Trait.SURVIVABILITY_LINK) || problem.survivesSiteLoss();
  }

  @Override
  public Set<Feature> knownFeatures() {
    return has(Trait.NEEDS) ? Feature.all() : has(Trait.WITHOUT_LEAVES) ? Feature.NEEDS : Set.of();
  }

  /**
   * A quicker separator of the same cuts that misses some, for approximate and averaged points. It
   * may look in other places in each round.
   */
  public Optional<Separator> quickVariant(int round) {
    return Optional.empty();
  }
}
