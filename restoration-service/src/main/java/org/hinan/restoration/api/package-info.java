/** The calls that ask for a repair schedule, on an area or on the caller's own network, and the stored schedules. */
@NullMarked
package org.hinan.restoration.api;

import org.jspecify.annotations.NullMarked;
