/** Shelter plans: making one for a scenario, storing it, and reading it back. */
@NullMarked
package org.hinan.shelter.plan;

import org.jspecify.annotations.NullMarked;
