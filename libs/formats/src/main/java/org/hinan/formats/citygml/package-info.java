/** Reads the buildings of CityGML, as Project PLATEAU publishes it. */
@NullMarked
package org.hinan.formats.citygml;

import org.jspecify.annotations.NullMarked;
