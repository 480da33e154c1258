/** A walk as the API shows it, in a route's answer and in a phone's instruction alike. */
@NullMarked
package org.hinan.platform.route;

import org.jspecify.annotations.NullMarked;
