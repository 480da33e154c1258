/**
 * The things of a town as plain records, in WGS 84, holding only what their source stated. Defaults are applied by
 * whoever uses them, so that each assumption can be shown.
 */
@NullMarked
package org.hinan.network.town;

import org.jspecify.annotations.NullMarked;
