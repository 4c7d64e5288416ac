package org.twinpath.model;

import java.util.List;

/**
 * Why a problem has no network.
 *
 * @param message the reason, in the user's ids
 * @param clusters the ids of the clusters in the way; of very many, the first thousand
 * @param sites the ids of the sites in the way; of very many, the first thousand
 */
public record Obstacle(String message, List<String> clusters, List<String> sites) {
  public Obstacle {
    clusters = List.copyOf(clusters);
    sites = List.copyOf(sites);
  }
}
