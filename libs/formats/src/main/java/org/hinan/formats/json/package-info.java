/** Tables as JSON lists of objects. */
@NullMarked
package org.hinan.formats.json;

import org.jspecify.annotations.NullMarked;
