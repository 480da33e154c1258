/** The calls that ask for a route, on an area or on the caller's own network. */
@NullMarked
package org.hinan.route.api;

import org.jspecify.annotations.NullMarked;
