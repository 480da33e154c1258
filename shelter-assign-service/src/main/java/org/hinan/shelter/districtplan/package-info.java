/** The calls for district plans, on an area or on the caller's own tables, and the stored plans. */
@NullMarked
package org.hinan.shelter.districtplan;

import org.jspecify.annotations.NullMarked;
