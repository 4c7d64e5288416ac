/**
 * Tells the streets among the lines of a file, makes a graph of them, and joins the sites to it.
 */
@NullMarked
package org.twinpath.format.internal.streets;

import org.jspecify.annotations.NullMarked;
