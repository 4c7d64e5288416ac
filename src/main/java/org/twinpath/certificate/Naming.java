package org.twinpath.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Topology;

/** The words by which a certificate names a site and a kind of problem. */
public final class Naming {
  /** A name is for people and for matching, so a very long id is cut short. */
  private static final int LONGEST_ID = 1000;

  private Naming() {}

  public static String of(Site site) {
    String id = site.id().substring(0, Math.min(LONGEST_ID, site.id().length()));
    return '"' + URLEncoder.encode(id, UTF_8) + '"';
  }

  public static String kindOf(Problem problem) {
    if (problem.topology() == Topology.RING) {
      return "ring";
    }
    return problem.survivesSiteLoss() ? "site" : "link";
  }
}
