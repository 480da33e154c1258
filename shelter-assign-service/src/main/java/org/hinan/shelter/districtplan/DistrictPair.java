package org.hinan.shelter.districtplan;

/** A district and a shelter, by their ids. */
public record DistrictPair(String district, String shelter) {}
