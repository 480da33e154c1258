package org.hinan.shelter.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Link;
import org.hinan.platform.listing.Feature;
import org.hinan.shelter.crowd.JamLog;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a simulation's log says of the streets: the worst jams, and the links for a replay.
 *
 * @param jamsOnly for real people, whose starting points a quiet street would give away long after those are purged
 */
record Recording(JamLog.Replay log, StreetNetwork network, boolean jamsOnly) {

    private static final int MOST_JAMS = 10;
    private static final int MOST_LINKS = 3_000;

    /** A link of a replay, as it is stored. */
    record Track(List<Position> line, ReplayLink link) {

        Feature<ReplayLink> toFeature() {
            Coordinate[] points = line.stream().map(Position::toCoordinate).toArray(Coordinate[]::new);
            return new Feature<>(link.id(), Wgs84.FACTORY.createLineString(points), link);
        }
    }

    double peakDensity() {
        return density(log.peakDensity());
    }

    List<SimulationReport.Jam> jams() {
        return log.links().stream()
                .filter(each -> each.jammedSeconds() > 0)
                .limit(MOST_JAMS)
                .map(each -> new SimulationReport.Jam(
                        network.link(each.link()).id(),
                        network.link(each.link()).road().name(),
                        network.positionOf(new Spot(each.link(), network.length(each.link()) / 2)),
                        density(each.peakDensity()),
                        each.peakSeconds(),
                        each.jammedSeconds(),
                        Math.rint(each.lostSeconds())))
                .toList();
    }

    SimulationReport.ReplaySize size() {
        int kept = (int) kept().count();
        return new SimulationReport.ReplaySize(
                log.intervalSeconds(), log.frames(), kept, log.links().size() - kept);
    }

    List<Track> tracks() {
        return kept().map(this::track).toList();
    }

    private Stream<JamLog.LinkLog> kept() {
        return log.links().stream()
                .filter(each -> !jamsOnly || each.jammedSeconds() > 0)
                .limit(MOST_LINKS);
    }

    private Track track(JamLog.LinkLog each) {
        Link link = network.link(each.link());
        double[] densities = new double[log.frames()];
        Arrays.setAll(densities, frame -> density(each.densities()[frame]));
        return new Track(
                Arrays.stream(link.line().getCoordinates()).map(Position::of).toList(),
                new ReplayLink(
                        link.id(), link.road().name(), density(each.peakDensity()), log.intervalSeconds(), densities));
    }

    private static double density(double personsPerSquareMetre) {
        return Math.rint(personsPerSquareMetre * 1e3) / 1e3;
    }
}
