package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Closure;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Check;
import org.hinan.network.town.Link;
import org.hinan.platform.json.Round;
import org.hinan.restoration.request.DamageRequest;
import org.hinan.restoration.result.UnplannedDamage;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.roads.SiteFinder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Puts a site on a link by the link that it names, by its position, or by both. Those that fit none are left out of the list. */
final class SiteLocator {
    private final StreetNetwork streets;
    private final SiteFinder finder;
    private final double maxMetres;
    private final Remarks remarks;
    private final SiteList sites;

    /** Damage on a link, in pieces of which there is at least one. */
    record Located(SiteLabel label, List<Piece> pieces) {
        int link() {
            return pieces.get(0).link();
        }
    }

    SiteLocator(DrivingNetwork network, double maxMetres, Remarks remarks, SiteList sites) {
        streets = network.streets();
        finder = new SiteFinder(network);
        this.maxMetres = maxMetres;
        this.remarks = remarks;
        this.sites = sites;
    }

    /** Empty for a site that is on no link, which is then listed as left out. */
    Optional<Located> locate(DamageRequest site, Map<Integer, Closure> closureOfLink) {
        Position position = site.position();
        OptionalInt named = site.link() == null ? OptionalInt.empty() : streets.findLink(site.link());
        if (site.link() != null && named.isEmpty()) {
            remarks.warn("Sites on links that the area does not have are left out. See 'unplanned'.");
            return leaveOut(site, null, UnplannedDamage.Omission.UNKNOWN_LINK);
        }
        SiteFinder.Found found = null;
        if (position != null) {
            found = named.isPresent()
                    ? finder.on(named.getAsInt(), position)
                    : finder.nearest(position).orElse(null);
        }
        if (named.isPresent() && (found == null || found.metres() > maxMetres)) {
            if (found != null) {
                remarks.warn("Site '%s' is %d m from the link that it names, so its position is passed over."
                        .formatted(site.id(), Math.round(found.metres())));
            }
            double length = streets.length(named.getAsInt());
            Piece piece = new Piece(
                    named.getAsInt(),
                    length * requireNonNullElse(site.along(), 0.0),
                    length * requireNonNullElse(site.along(), 1.0));
            return Optional.of(located(site, piece, null, closureOfLink));
        }
        if (found == null || found.metres() > maxMetres) {
            remarks.warn("Sites over %s m from a drivable link are left out, and block nothing. See 'unplanned'."
                    .formatted(Check.plain(maxMetres)));
            return leaveOut(
                    site, found == null ? null : Round.metres(found.metres()), UnplannedDamage.Omission.FAR_FROM_ROAD);
        }
        if (found.doubtful()) {
            remarks.warn(
                    "Site '%s' is put on link '%s', and another road is about as near. Name the link if that is wrong."
                            .formatted(
                                    site.id(), streets.link(found.spot().link()).id()));
        }
        Spot spot = found.spot();
        return Optional.of(located(
                site,
                new Piece(spot.link(), spot.offset(), spot.offset()),
                Round.metres(found.metres()),
                closureOfLink));
    }

    private Located located(
            DamageRequest site, Piece piece, @Nullable Double distance, Map<Integer, Closure> closureOfLink) {
        Link link = streets.link(piece.link());
        Closure closure = closureOfLink.get(piece.link());
        SiteLabel label = new SiteLabel(
                requireNonNull(site.id()),
                link.id(),
                site.effectOrDefault(),
                closure == null ? null : closure.id(),
                site.name() != null ? site.name() : link.road().name(),
                distance,
                geometryOf(List.of(piece)));
        return new Located(label, List.of(piece));
    }

    private Optional<Located> leaveOut(DamageRequest site, @Nullable Double distance, UnplannedDamage.Omission reason) {
        Geometry point = site.position() == null ? null : site.position().toPoint();
        sites.leaveOut(
                new SiteLabel(
                        requireNonNull(site.id()),
                        site.link(),
                        site.effectOrDefault(),
                        null,
                        site.name(),
                        distance,
                        point),
                reason);
        return Optional.empty();
    }

    Geometry geometryOf(List<Piece> pieces) {
        Piece first = pieces.get(0);
        if (pieces.size() == 1 && first.length() == 0) {
            return streets.positionOf(new Spot(first.link(), first.from())).toPoint();
        }
        LineString[] lines =
                pieces.stream().map(piece -> streets.lineOf(List.of(piece))).toArray(LineString[]::new);
        return lines.length == 1 ? lines[0] : Wgs84.FACTORY.createMultiLineString(lines);
    }
}
