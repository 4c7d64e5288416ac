/** Answers about an instance or a network: what is in the way, routes, the price of protection. */
@NullMarked
package org.twinpath.analysis;

import org.jspecify.annotations.NullMarked;
