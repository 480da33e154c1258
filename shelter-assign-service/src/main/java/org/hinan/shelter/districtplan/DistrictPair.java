package org.hinan.shelter.districtplan;

/**
 * A district and a shelter, by their ids.
 *
 * @param district a district's id
 * @param shelter a shelter's id
 */
public record DistrictPair(String district, String shelter) {}
