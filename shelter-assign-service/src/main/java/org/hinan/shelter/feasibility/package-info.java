/** Whether any district plan is valid, and if none is, why not and which limit would admit one. */
@NullMarked
package org.hinan.shelter.feasibility;

import org.jspecify.annotations.NullMarked;
