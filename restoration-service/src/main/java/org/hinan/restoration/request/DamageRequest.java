package org.hinan.restoration.request;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.restoration.model.RestorationProblem;
import org.jspecify.annotations.Nullable;

/**
 * A site to repair. It needs a link, a position, or both.
 *
 * @param id by default the link's id, or "damage", with a number after it where that is taken
 * @param name what to call it
 * @param link an id
 * @param position on an area; the site is on the nearest drivable link unless one is named
 * @param along where on its link the site is, from 0 at the link's 'from' to 1 at its 'to'. A crew cannot get past a closed site
 *     to the next. A site with neither this nor a position can be reached from either end
 * @param effect closed by default
 * @param kind the kind of work, which only some crews may be able to do
 * @param severity a key of repairDaysBySeverity
 * @param repairDays a number for every crew, or numbers by crew id, where a crew that is left out cannot do the site
 * @param work an amount, which a crew's rate turns into days, for a site with no repairDays
 */
public record DamageRequest(
        @Nullable String id,
        @Nullable String name,
        @Nullable String link,
        @Nullable Position position,
        @Nullable Double along,
        @Nullable Effect effect,
        @Nullable String kind,
        @Nullable String severity,
        @Nullable NumberOrTable repairDays,
        @Nullable Double work) {

    public DamageRequest {
        if (link == null && position == null) {
            throw new BadInputException("A site needs a 'link' or a 'position'.");
        }
        if (along != null && position != null) {
            throw new BadInputException("Give a site 'along' or a 'position', but not both.");
        }
        Check.text("id", id, 300);
        Check.text("name", name, 500);
        Check.text("link", link, 200);
        Check.text("kind", kind, 500);
        Check.text("severity", severity, 500);
        Check.range("along", along, 0, 1);
        Check.range("work", work, 0, 1e12);
        if (repairDays != null) {
            repairDays.check("repairDays", 0, RestorationProblem.MAX_DAYS);
        }
    }

    /** A row of an imported table. Of its days by crew, it keeps those of the crews that are here. */
    public static DamageRequest of(DamageReport row, List<String> crews) {
        Map<String, Double> byCrew = new TreeMap<>();
        for (String crew : crews) {
            Optional.ofNullable(row.crewDays().get(crew))
                    .or(() -> Optional.ofNullable(row.repairDays()))
                    .ifPresent(days -> byCrew.put(crew, days));
        }
        NumberOrTable days = row.crewDays().isEmpty() && row.repairDays() == null ? null : NumberOrTable.of(byCrew);
        return new DamageRequest(
                row.id(),
                row.name(),
                row.link(),
                row.position(),
                null,
                row.effect(),
                row.kind(),
                row.severity(),
                days,
                row.work());
    }

    /** The sites, each with an id of its own. One that is added at the end never changes the id of another. */
    public static List<DamageRequest> withIds(List<DamageRequest> sites) {
        Set<String> taken = sites.stream()
                .map(DamageRequest::id)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        List<DamageRequest> named = new ArrayList<>();
        for (DamageRequest site : sites) {
            String stem = requireNonNullElse(site.link, "damage");
            String id = requireNonNullElse(site.id, site.link == null ? stem + "-1" : stem);
            for (int number = 2; site.id == null && !taken.add(id); number++) {
                id = stem + "-" + number;
            }
            named.add(new DamageRequest(
                    id,
                    site.name,
                    site.link,
                    site.position,
                    site.along,
                    site.effect,
                    site.kind,
                    site.severity,
                    site.repairDays,
                    site.work));
        }
        return named;
    }

    public Effect effectOrDefault() {
        return requireNonNullElse(effect, Effect.CLOSED);
    }
}
