/** Opens a file: unpacks it, tells its format from its content, and reports how much has been read. */
@NullMarked
package org.hinan.formats.source;

import org.jspecify.annotations.NullMarked;
