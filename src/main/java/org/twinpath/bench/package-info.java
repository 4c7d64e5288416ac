/** Timed and checked solves of many instances, and the tables made of them. */
@NullMarked
package org.twinpath.bench;

import org.jspecify.annotations.NullMarked;
