/**
 * What a network must survive where a problem has sources, risks, digs or entries. Start at {@link
 * org.twinpath.model.duty.Duties}.
 */
@NullMarked
package org.twinpath.model.duty;

import org.jspecify.annotations.NullMarked;
