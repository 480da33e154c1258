/** Every valid district plan in one diagram, with their count, uniform samples and exact front. */
@NullMarked
package org.hinan.shelter.enumeration;

import org.jspecify.annotations.NullMarked;
