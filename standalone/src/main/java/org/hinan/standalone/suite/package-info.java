/** Starts the gateway and the four services, in this JVM or as five processes. */
@NullMarked
package org.hinan.standalone.suite;

import org.jspecify.annotations.NullMarked;
