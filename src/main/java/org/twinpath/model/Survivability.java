package org.twinpath.model;

/** The single failure that a network must survive. */
public enum Survivability {
  /** Any one site, and therefore any one link: the network is biconnected. */
  SITE,
  /** Any one link: the network is edge-biconnected. */
  LINK
}
