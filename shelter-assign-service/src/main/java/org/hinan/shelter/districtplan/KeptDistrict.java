package org.hinan.shelter.districtplan;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.locationtech.jts.geom.Geometry;

/**
 * A district as it was when a plan was made.
 *
 * @param walks metres to each of the plan's shelters; empty if the district is left out
 */
public record KeptDistrict(String id, Geometry outline, DoubleList walks) {}
