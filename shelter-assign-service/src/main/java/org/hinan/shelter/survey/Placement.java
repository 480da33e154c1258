package org.hinan.shelter.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.hinan.network.street.Snap;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Which of an area's districts a plan can take in, and where their walks begin. */
public final class Placement {
    private final List<Placed> placed = new ArrayList<>();
    private final List<Omitted> omitted = new ArrayList<>();

    /**
     * A district that is planned.
     *
     * @param outline in projected metres
     * @param start whose distance is from the middle of the district
     */
    public record Placed(District district, Geometry outline, Snap start, List<Origin> origins) {}

    /** A district that is not. */
    public record Omitted(District district, Omission reason) {}

    /** Why a district is left out of a plan. */
    public enum Omission {
        /** None of the area's streets lies in it or along it. */
        BEYOND_ROADS,
        NO_RESIDENTS,
        /** No open way leads from its streets to a shelter. */
        CUT_OFF
    }

    /** Places some districts. One of unknown population is placed like any other. */
    public Placement(WalkGraph streets, ShelterEntrances shelters, List<District> districts, Progress progress) {
        StartingPoints points = new StartingPoints(streets, shelters);
        Envelope near = streets.network().nearBounds();
        for (District district : districts) {
            progress.report((double) (placed.size() + omitted.size()) / districts.size());
            Geometry outline = near.intersects(district.outline().getEnvelopeInternal())
                    ? streets.network().projection().toMetres(district.outline())
                    : null;
            if (outline == null || !points.hasStreets(outline)) {
                omitted.add(new Omitted(district, Omission.BEYOND_ROADS));
            } else if (Objects.equals(district.population(), 0)) {
                omitted.add(new Omitted(district, Omission.NO_RESIDENTS));
            } else {
                points.of(outline)
                        .ifPresentOrElse(
                                start -> placed.add(new Placed(district, outline, start.snap(), start.origins())),
                                () -> omitted.add(new Omitted(district, Omission.CUT_OFF)));
            }
        }
    }

    public List<Placed> placed() {
        return Collections.unmodifiableList(placed);
    }

    public List<Omitted> omitted() {
        return Collections.unmodifiableList(omitted);
    }
}
