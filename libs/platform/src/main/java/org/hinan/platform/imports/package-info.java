/** What the import of any layer has in common: its query parameters, its file and its result. */
@NullMarked
package org.hinan.platform.imports;

import org.jspecify.annotations.NullMarked;
