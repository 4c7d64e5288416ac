/** What the writing of a certificate and its comparison with an instance must agree on. */
@NullMarked
package org.twinpath.certificate.internal;

import org.jspecify.annotations.NullMarked;
