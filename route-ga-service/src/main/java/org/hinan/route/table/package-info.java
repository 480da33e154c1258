/** A network that the caller brings as a table of links. */
@NullMarked
package org.hinan.route.table;

import org.jspecify.annotations.NullMarked;
