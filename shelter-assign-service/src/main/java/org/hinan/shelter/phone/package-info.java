/**
 * The calls of phones and of shelter staff: publishing a plan, registering under it, and keeping each instruction and
 * hold current.
 */
@NullMarked
package org.hinan.shelter.phone;

import org.jspecify.annotations.NullMarked;
