/** Who goes to which shelter. This service writes shelters, districts, people and plans, and answers phones. */
@NullMarked
package org.hinan.shelter;

import org.jspecify.annotations.NullMarked;
