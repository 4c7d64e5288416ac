/** What the service needs of Tomcat beyond the servlet API. */
@NullMarked
package org.twinpath.web.internal;

import org.jspecify.annotations.NullMarked;
