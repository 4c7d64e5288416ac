package org.twinpath.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where the network may stand.
 *
 * @param id the user's id, spelled as in the input
 * @param cluster the user's id of its cluster
 * @param label a name to show beside the id
 * @param position where to draw it; costs come from {@link LinkCosts}, never from here
 * @param openingCost paid if the site is chosen
 * @param need its cluster has the highest need among its sites
 * @param risks the names of the shared risks with which it is lost
 * @param terms those of its own, which override the plan's
 * @param entryOf the id of the building that it is an entrance of
 */
public record Site(
    String id,
    String cluster,
    @Nullable String label,
    @Nullable Position position,
    double openingCost,
    Need need,
    List<String> risks,
    Terms terms,
    @Nullable String entryOf) {
  public Site {
    risks = List.copyOf(risks);
    if (!Double.isFinite(openingCost) || openingCost < 0) {
      throw new InvalidInputException(
          "Opening the site \"%s\" costs %s. Costs must be finite and 0 or more."
              .formatted(id, openingCost));
    }
  }

  /** A site that shares no risk and has no terms of its own. */
  public Site(
      String id,
      String cluster,
      @Nullable String label,
      @Nullable Position position,
      double openingCost,
      Need need) {
    this(id, cluster, label, position, openingCost, need, List.of(), Terms.NONE, null);
  }

  /** A protected site. */
  public Site(
      String id,
      String cluster,
      @Nullable String label,
      @Nullable Position position,
      double openingCost) {
    this(id, cluster, label, position, openingCost, Need.PROTECTED);
  }

  public Site(String id, String cluster) {
    this(id, cluster, null, null, 0);
  }

  public Site withCluster(String newCluster) {
    return new Site(id, newCluster, label, position, openingCost, need, risks, terms, entryOf);
  }

  public Site withOpeningCost(double newCost) {
    return new Site(id, cluster, label, position, newCost, need, risks, terms, entryOf);
  }

  public Site withPosition(@Nullable Position newPosition) {
    return new Site(id, cluster, label, newPosition, openingCost, need, risks, terms, entryOf);
  }

  public Site withId(String newId, @Nullable String newLabel) {
    return new Site(newId, cluster, newLabel, position, openingCost, need, risks, terms, entryOf);
  }

  public Site withRisks(List<String> newRisks) {
    return new Site(id, cluster, label, position, openingCost, need, newRisks, terms, entryOf);
  }

  public Site withTerms(Terms newTerms) {
    return new Site(id, cluster, label, position, openingCost, need, risks, newTerms, entryOf);
  }

  public Site asEntranceOf(@Nullable String building) {
    return new Site(id, cluster, label, position, openingCost, need, risks, terms, building);
  }

  /** For a message: its id in quotation marks, and then any label in brackets. */
  public String quoted() {
    return '"' + id + '"' + (label == null || label.equals(id) ? "" : " (" + label + ")");
  }

  /** Its label, or else its id. */
  public String name() {
    return label == null ? id : label;
  }

  public Site withNeed(Need newNeed) {
    return new Site(id, cluster, label, position, openingCost, newNeed, risks, terms, entryOf);
  }
}
