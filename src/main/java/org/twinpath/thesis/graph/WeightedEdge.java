package org.twinpath.thesis.graph;

/** An undirected edge between two vertices, by index, with its cost. */
public record WeightedEdge(int u, int v, double cost) {}
