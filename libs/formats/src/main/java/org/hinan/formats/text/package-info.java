/** Tells the encoding of text from its bytes, and decodes it strictly. */
@NullMarked
package org.hinan.formats.text;

import org.jspecify.annotations.NullMarked;
