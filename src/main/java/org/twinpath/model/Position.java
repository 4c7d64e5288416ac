package org.twinpath.model;

/** A point in the plane or, if geographic, a longitude x and a latitude y in decimal degrees. */
public record Position(double x, double y, boolean geographic) {}
