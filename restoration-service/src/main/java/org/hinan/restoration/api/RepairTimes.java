package org.hinan.restoration.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.platform.json.Shapes;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.request.CrewRequest;
import org.hinan.restoration.request.DamageRequest;
import org.hinan.restoration.request.NumberOrTable;
import org.hinan.restoration.request.PlanFields;
import org.jspecify.annotations.Nullable;

/** Works out each crew's days for a site: those stated, else its work at the crew's rate, else those for its severity, else the default. */
record RepairTimes(List<CrewRequest> crews, PlanFields request, Remarks remarks) {
    List<String> crewIds() {
        return crews.stream().map(CrewRequest::id).toList();
    }

    double[] of(DamageRequest site) {
        NumberOrTable stated = site.repairDays();
        for (String name : stated == null ? List.<String>of() : stated.names()) {
            // A slip of the pen would quietly bar a crew from the site.
            if (!crewIds().contains(name)) {
                throw new BadInputException(
                        "The repairDays of site '%s' name crew '%s', which is not in 'crews'. Did you mean '%s'?"
                                .formatted(site.id(), name, Shapes.nearest(name, crewIds())));
            }
        }
        return crews.stream()
                .mapToDouble(crew -> canDo(crew, site.kind()) ? days(crew, site) : Site.CANNOT)
                .toArray();
    }

    /** The same days for each crew that does a kind of work: those stated, or else the default. */
    double[] forAll(@Nullable String kind, @Nullable Double stated) {
        double days = stated == null ? byDefault(null) : stated;
        return crews.stream()
                .mapToDouble(crew -> canDo(crew, kind) ? days : Site.CANNOT)
                .toArray();
    }

    double[] forNobody() {
        return crews.stream().mapToDouble(crew -> Site.CANNOT).toArray();
    }

    private static boolean canDo(CrewRequest crew, @Nullable String kind) {
        return kind == null || crew.kinds() == null || crew.kinds().contains(kind);
    }

    private double days(CrewRequest crew, DamageRequest site) {
        if (site.repairDays() != null) {
            return site.repairDays().get(crew.id()).orElse(Site.CANNOT);
        }
        Double work = site.work();
        if (work == null) {
            return byDefault(site.severity());
        }
        if (crew.rate() == null) {
            throw new BadInputException(
                    "Site '%s' gives an amount of work, and crew '%s' has no 'rate'. Give the crew a rate, or the site repairDays."
                            .formatted(site.id(), crew.id()));
        }
        OptionalDouble rate = crew.rate().get(site.kind());
        if (rate.isPresent() && work / rate.getAsDouble() > RestorationProblem.MAX_DAYS) {
            throw new BadInputException(
                    "Site '%s' would take crew '%s' over 100 years. Give 'work' and 'rate' in the same unit."
                            .formatted(site.id(), crew.id()));
        }
        return rate.isPresent() ? work / rate.getAsDouble() : Site.CANNOT;
    }

    private double byDefault(@Nullable String severity) {
        Map<String, Double> table = requireNonNullElse(request.repairDaysBySeverity(), Map.of());
        Double days = severity == null ? null : table.get(severity);
        if (days != null) {
            remarks.assume("A site of severity '%s' takes %s days.".formatted(severity, Check.plain(days)));
            return days;
        }
        if (severity != null && !table.isEmpty()) {
            remarks.warn("'repairDaysBySeverity' has no days for '%s', so those sites take the default."
                    .formatted(severity));
        }
        remarks.assume(
                "A site with no repair days of its own takes %s days.".formatted(Check.plain(request.daysByDefault())));
        return request.daysByDefault();
    }
}
