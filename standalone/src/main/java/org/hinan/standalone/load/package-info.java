/** Loads towns into a running suite, through the same API that any client uses. */
@NullMarked
package org.hinan.standalone.load;

import org.jspecify.annotations.NullMarked;
