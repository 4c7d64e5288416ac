package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint sets of protected sites, each of which must stay in one piece. With sources there is at
 * most one set, and it also holds the <em>core</em>, whose number is one past the last site.
 * Immutable.
 */
public final class Groups {
  static final Groups NONE = new Groups(List.of());

  private final List<BitSet> sets;
  private final int hash;

  /** Sets of fewer than two members ask for nothing, and are left out. */
  Groups(Collection<BitSet> sets) {
    this.sets =
        sets.stream()
            .filter(set -> set.cardinality() > 1)
            .sorted(Comparator.comparingInt(set -> set.nextSetBit(0)))
            .toList();
    hash = this.sets.hashCode();
  }

  /** The sets, which are not to be changed. */
  public List<BitSet> sets() {
    return sets;
  }

  public boolean isEmpty() {
    return sets.isEmpty();
  }

  /** The set that holds a site, or an empty one. It is not to be changed. */
  public BitSet around(int site) {
    for (BitSet set : sets) {
      if (set.get(site)) {
        return set;
      }
    }
    return new BitSet(0);
  }

  /** The groups of the pairs that are together both here and there. */
  Groups meet(Groups other) {
    List<BitSet> common = new ArrayList<>();
    for (BitSet own : sets) {
      for (BitSet theirs : other.sets) {
        if (own.intersects(theirs)) {
          BitSet both = (BitSet) own.clone();
          both.and(theirs);
          common.add(both);
        }
      }
    }
    return new Groups(common);
  }

  Groups without(BitSet sites) {
    List<BitSet> rest = sets.stream().map(set -> (BitSet) set.clone()).toList();
    rest.forEach(set -> set.andNot(sites));
    return new Groups(rest);
  }

  Groups without(int site) {
    BitSet one = new BitSet();
    one.set(site);
    return without(one);
  }

  /** Those of the sets that hold one of these sites. */
  Groups holdingAnyOf(BitSet sites) {
    return sets.stream().allMatch(sites::intersects)
        ? this
        : new Groups(sets.stream().filter(sites::intersects).toList());
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Groups other && hash == other.hash && sets.equals(other.sets));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
