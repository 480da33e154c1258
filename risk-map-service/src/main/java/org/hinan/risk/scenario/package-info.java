/** Scenarios, their risk maps, and the links as each one sees them. */
@NullMarked
package org.hinan.risk.scenario;

import org.jspecify.annotations.NullMarked;
