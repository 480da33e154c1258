/** The immutable, in-memory picture of an area under a scenario, from which all four answers are read. */
@NullMarked
package org.hinan.platform.snapshot;

import org.jspecify.annotations.NullMarked;
