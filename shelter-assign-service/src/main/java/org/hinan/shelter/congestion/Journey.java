package org.hinan.shelter.congestion;

import org.hinan.shelter.crowd.Way;

/**
 * A way, with its times.
 *
 * @param seconds when each piece is entered, and lastly when the last is left
 */
record Journey(Way way, float[] seconds) {}
