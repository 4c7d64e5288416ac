/** The checker of certificates, and the comparison of a certificate with an instance. */
@NullMarked
package org.twinpath.certificate;

import org.jspecify.annotations.NullMarked;
