/**
 * Solver processes and the line protocol spoken with them. Each solve runs in a child JVM, so a
 * native crash, a runaway plug-in or exhausted memory takes one job and not the service.
 */
@NullMarked
package org.twinpath.worker;

import org.jspecify.annotations.NullMarked;
