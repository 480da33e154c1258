package org.hinan.platform.listing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.platform.snapshot.Basis;
import org.hinan.platform.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A page of a GeoJSON feature collection.
 *
 * @param basis for a scenario's features, what they were worked out from
 * @param inputs for a risk map, how much of what it rests on was assumed
 * @param next the path and query of the next page, while more remains
 */
@JsonPropertyOrder("type")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Features<P extends Record>(
        @JsonIgnore Class<P> rowType,
        @Nullable Basis basis,
        @Nullable RiskInputs inputs,
        List<Feature<P>> features,
        @Nullable String next)
        implements Listing {

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public String type() {
        return "FeatureCollection";
    }

    /** The same page, saying which risk map it comes from. */
    public Features<P> from(Snapshot snapshot) {
        return new Features<>(rowType, snapshot.basis(), snapshot.riskMap().inputs(), features, next);
    }
}
