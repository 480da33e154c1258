/** The command line. The launcher script only builds what is stale and then runs this. */
@NullMarked
package org.hinan.standalone;

import org.jspecify.annotations.NullMarked;
