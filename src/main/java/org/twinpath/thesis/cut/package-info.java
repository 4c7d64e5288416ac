/** The inequalities on clusters of Coelho (2012), separated on the condensed support graph. */
@NullMarked
package org.twinpath.thesis.cut;

import org.jspecify.annotations.NullMarked;
