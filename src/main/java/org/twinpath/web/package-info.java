/**
 * The HTTP API that {@code openapi.yaml} describes: controllers, event streams and access control.
 * Nothing here is meant for use as a library.
 */
@NullMarked
package org.twinpath.web;

import org.jspecify.annotations.NullMarked;
