/** What the formats that carry shapes have in common: limits, the choice of a layer, and rows in WGS 84. */
@NullMarked
package org.hinan.formats.features;

import org.jspecify.annotations.NullMarked;
