package org.twinpath.peer;

/** What a peer reached. Its cost is infinite if it found no network. */
record PeerResult(boolean proved, double cost, double bound, double seconds) {}
