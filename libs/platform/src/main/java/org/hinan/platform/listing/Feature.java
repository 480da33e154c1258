package org.hinan.platform.listing;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import org.locationtech.jts.geom.Geometry;

/** A GeoJSON feature. */
@JsonPropertyOrder("type")
public record Feature<P>(String id, Geometry geometry, P properties) {

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public String type() {
        return "Feature";
    }
}
