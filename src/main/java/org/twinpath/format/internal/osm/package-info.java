/** Reads the ways of OpenStreetMap's own formats: PBF, XML and Overpass's JSON. */
@NullMarked
package org.twinpath.format.internal.osm;

import org.jspecify.annotations.NullMarked;
