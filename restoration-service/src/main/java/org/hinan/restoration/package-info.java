/** Which crew repairs which road first. This service writes restoration plans. */
@NullMarked
package org.hinan.restoration;

import org.jspecify.annotations.NullMarked;
