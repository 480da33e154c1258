/** Finds the parts of the network that a closure affects. No framework. */
@NullMarked
package org.hinan.risk.placing;

import org.jspecify.annotations.NullMarked;
