/**
 * Finds the sites that leave the least exposed under best effort, without regard to cost. The
 * checker and the solver share it, so it uses no LP.
 */
@NullMarked
package org.twinpath.model.choice;

import org.jspecify.annotations.NullMarked;
