/** The particle swarm of Nakano and others, for district plans. */
@NullMarked
package org.hinan.shelter.swarm;

import org.jspecify.annotations.NullMarked;
