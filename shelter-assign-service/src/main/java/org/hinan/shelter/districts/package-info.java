/**
 * The problem of giving each district one shelter: its rules, its two scores and their front. Districts and shelters
 * are numbered from 0.
 */
@NullMarked
package org.hinan.shelter.districts;

import org.jspecify.annotations.NullMarked;
