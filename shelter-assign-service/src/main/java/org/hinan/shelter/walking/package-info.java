/** Measures the walks between an area's parties and its shelters. No framework. */
@NullMarked
package org.hinan.shelter.walking;

import org.jspecify.annotations.NullMarked;
