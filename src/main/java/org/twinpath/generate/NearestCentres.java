package org.twinpath.generate;

/** Each site's nearest centre, kept up to date as centres are added. */
interface NearestCentres {
  /** The distance noted for a centre: below any other, so that it stays in its own cluster. */
  double IS_CENTRE = -1;

  /** Makes a site a centre. It takes the sites that are strictly nearer to it than to any other. */
  void add(int centre, int cluster);

  /** The first of the sites that are farthest from their centres, never itself a centre. */
  int farthest();

  int clusterOf(int site);
}
