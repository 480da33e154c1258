package org.hinan.restoration.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replays a schedule that someone else made, and finds every reason why crews could not follow it. */
public final class Audit {
    /** Days that were rounded for an answer, and sent back, may be this far out. */
    private static final double ROUNDING_DAYS = 1e-5;

    private final RestorationModel model;
    private final Timeline timeline;
    private final List<Breach> breaches = new ArrayList<>();

    /**
     * One line of a schedule.
     *
     * @param startDay null for as soon as possible, after the crew's earlier lines
     * @param endDay null for after the crew's repair days
     */
    public record Line(
            int crew,
            int site,
            @Nullable Double startDay,
            @Nullable Double endDay) {}

    /** What is wrong with a site's repair. */
    public record Breach(int site, Kind kind) {}

    /** A way to break the rules. */
    public enum Kind {
        /** The site could be repaired, and is not. */
        LEFT_OUT,
        LISTED_TWICE,
        /** The crew has no repair days for it. */
        WRONG_CREW,
        /** It ends sooner than the crew's repair days allow. */
        TOO_QUICK,
        /** The crew is at another site, or has not arrived yet. */
        CREW_NOT_FREE,
        /** No open road leads from the crew's depot to the site. */
        NOT_REACHABLE
    }

    /** Either every line has a start, or none has. */
    public Audit(RestorationModel model, List<Line> lines) {
        this.model = model;
        timeline = model.newTimeline();
        BitSet listed = new BitSet();
        List<Line> pending = new ArrayList<>();
        for (Line line : lines) {
            if (listed.get(line.site()) || timeline.has(line.site())) {
                breaches.add(new Breach(line.site(), Kind.LISTED_TWICE));
            } else if (!model.problem().sites().get(line.site()).suits(line.crew())) {
                breaches.add(new Breach(line.site(), Kind.WRONG_CREW));
            } else {
                pending.add(line);
            }
            listed.set(line.site());
        }
        IntStream.of(model.openSites())
                .filter(site -> !listed.get(site))
                .forEach(site -> breaches.add(new Breach(site, Kind.LEFT_OUT)));
        if (pending.stream().allMatch(line -> line.startDay() != null)) {
            replayDated(pending);
        } else {
            replayInOrder(pending);
        }
    }

    private void replayDated(List<Line> pending) {
        pending.sort(Comparator.<Line>comparingDouble(line -> requireNonNull(line.startDay()))
                .thenComparingDouble(this::endOf));
        while (!pending.isEmpty()) {
            // Repairs of no days can open the way for each other on one day, in any order of the lines.
            Line first = pending.get(0);
            Line line = pending.stream()
                    .takeWhile(
                            other -> Objects.equals(other.startDay(), first.startDay()) && endOf(other) == endOf(first))
                    .filter(this::isReached)
                    .findFirst()
                    .orElse(first);
            pending.remove(line);
            double start = requireNonNull(line.startDay());
            noteIf(!isReached(line), line, Kind.NOT_REACHABLE);
            noteIf(timeline.freeDay(line.crew()) > start + ROUNDING_DAYS, line, Kind.CREW_NOT_FREE);
            noteIf(endOf(line) < start + daysOf(line) - ROUNDING_DAYS, line, Kind.TOO_QUICK);
            timeline.add(new Repair(line.crew(), line.site(), start, Math.max(start, endOf(line))));
        }
    }

    private void replayInOrder(List<Line> pending) {
        while (!pending.isEmpty()) {
            Set<Integer> crews = new HashSet<>();
            Line line = pending.stream()
                    .filter(next -> crews.add(next.crew()))
                    .min(Comparator.comparingDouble(next -> timeline.startDay(next.crew(), next.site())))
                    .orElseThrow();
            pending.remove(line);
            double start = timeline.startDay(line.crew(), line.site());
            noteIf(Double.isInfinite(start), line, Kind.NOT_REACHABLE);
            double begun = Double.isInfinite(start) ? timeline.freeDay(line.crew()) : start;
            timeline.add(new Repair(line.crew(), line.site(), begun, begun + daysOf(line)));
        }
    }

    private boolean isReached(Line line) {
        return timeline.reachDay(line.crew(), line.site()) <= requireNonNull(line.startDay()) + ROUNDING_DAYS;
    }

    private double daysOf(Line line) {
        return model.problem().days(line.crew(), line.site());
    }

    private double endOf(Line line) {
        return line.endDay() != null ? line.endDay() : requireNonNull(line.startDay()) + daysOf(line);
    }

    private void noteIf(boolean broken, Line line, Kind kind) {
        if (broken) {
            breaches.add(new Breach(line.site(), kind));
        }
    }

    public List<Breach> breaches() {
        return List.copyOf(breaches);
    }

    /** Empty if there is a breach: leaving work out, or doing the impossible, must not look cheap. */
    public Optional<Schedule> schedule() {
        return breaches.isEmpty() ? Optional.of(model.schedule(timeline)) : Optional.empty();
    }
}
