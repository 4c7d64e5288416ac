/** The public separator interface and one class per family of inequalities. */
@NullMarked
package org.twinpath.cut;

import org.jspecify.annotations.NullMarked;
