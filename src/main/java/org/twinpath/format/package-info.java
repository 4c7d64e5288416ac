/** Readers and writers of instances and networks, one for each file format. */
@NullMarked
package org.twinpath.format;

import org.jspecify.annotations.NullMarked;
