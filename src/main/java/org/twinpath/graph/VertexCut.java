package org.twinpath.graph;

import java.util.BitSet;

/** One side of a cut, and the capacity that leaves it. */
public record VertexCut(BitSet side, double capacity) {}
