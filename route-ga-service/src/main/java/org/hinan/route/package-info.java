/** The safest way to walk out. This service writes nothing but its jobs. */
@NullMarked
package org.hinan.route;

import org.jspecify.annotations.NullMarked;
