/** The commands of the jar. {@link org.twinpath.cli.Cli} is the way in; none starts the service. */
@NullMarked
package org.twinpath.cli;

import org.jspecify.annotations.NullMarked;
