/**
 * Chooses shelters and streets together, against the crowd simulation. Start at {@link
 * org.hinan.shelter.congestion.CongestionAware}.
 */
@NullMarked
package org.hinan.shelter.congestion;

import org.jspecify.annotations.NullMarked;
