/**
 * The JSON conventions: positions as pairs, geometry as GeoJSON, enums as lower-case words, and strict reading. A
 * request is a record, and a component is optional exactly when it is {@code @Nullable}.
 */
@NullMarked
package org.hinan.platform.json;

import org.jspecify.annotations.NullMarked;
