package org.hinan.shelter.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.plan.Notes;

/** Says what a simulation rests on, and what its figures leave out. */
final class Caveats {

    /** Persons a square metre, at which walking stops on Weidmann's curve. */
    private static final double STANDSTILL_DENSITY = 5.4;

    private Caveats() {}

    static List<String> assumptions(Evacuation evacuation) {
        List<String> notes = new ArrayList<>();
        notes.add("Everyone sets out at once, from the nearest road, and a shelter's door takes no time to pass.");
        notes.add("A crowd spreads evenly over its link. Debris narrows no street, and only closures shut one.");
        if (evacuation.isOfTheRegistered()) {
            notes.add(
                    "The people are the plan's registered evacuees, and the places those that were free when it was made.");
            notes.add("The replay holds only links that jammed, so that it shows nobody's position.");
        }
        Snapshot snapshot = evacuation.snapshot();
        List<Link> walkable = snapshot.network().links().stream()
                .filter(link -> link.road().allows(Mode.WALK))
                .toList();
        Notes.add(
                notes,
                walkable,
                link -> link.road().widthMetres() == null,
                "links have no stated width, and take one from their class. Jams depend on it.");
        notes.addAll(Notes.onGuesses(evacuation.shelters(), evacuation.rows()));
        notes.addAll(Notes.onWelfare(snapshot));
        Notes.add(
                notes,
                evacuation.rows(),
                party -> party.assumed().contains("speed"),
                "parties have an assumed walking speed.");
        return notes;
    }

    /** The warnings that hold under any strategy. */
    static List<String> warnings(Evacuation evacuation) {
        List<String> notes = new ArrayList<>();
        Set<Shelter> open = new HashSet<>(evacuation.shelters());
        open.addAll(evacuation.snapshot().welfareShelters(Mode.WALK).shelters());
        Notes.add(
                notes,
                evacuation.snapshot().shelters(),
                shelter -> !open.contains(shelter),
                "shelters are left out as full, closed, inside a closure, unfit for the hazard or too far from any road. Nobody tries them.");
        Notes.add(
                notes,
                evacuation
                        .people()
                        .rows(part -> evacuation.crowd().origins().get(part).isEmpty()),
                evacuation.rows().size(),
                "parties stand where no road leads to a shelter, and count as stranded.");
        return notes;
    }

    static List<String> warnings(Outcome outcome) {
        List<String> notes = new ArrayList<>();
        if (outcome.stranded() > 0) {
            notes.add("%d of %d persons are stranded, and the times leave them out."
                    .formatted(outcome.stranded(), outcome.stranded() + outcome.arrived()));
        }
        if (outcome.outOfTime() > 0) {
            notes.add("%d persons were still walking after %d hours, when the simulation ended."
                    .formatted(outcome.outOfTime(), Simulation.LONGEST_SECONDS / 3_600));
        }
        return notes;
    }

    /** The model's links never fill up, so a jam can reach a density that no real crowd does. */
    static List<String> warnings(Recording recording) {
        if (recording.peakDensity() <= STANDSTILL_DENSITY) {
            return List.of();
        }
        return List.of(
                "Some links hold over %s persons a square metre. The model lets a queue pile up on one link, where a real one would spread back along the streets. Read such a density as a risk of a crush, and its delay as rough."
                        .formatted(STANDSTILL_DENSITY));
    }
}
