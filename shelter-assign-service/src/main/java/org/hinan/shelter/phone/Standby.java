package org.hinan.shelter.phone;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Profile;
import org.hinan.platform.process.Chores;
import org.hinan.platform.snapshot.NewPublications;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.ledger.Tally;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Keeps every published plan in memory and current, although no phone asks. The first phone then waits for nothing, and
 * an outage of the database finds every replica ready. The shelters' metrics come from the same reading.
 */
@Component
class Standby {

    private final Editions editions;
    private final NewPublications publications;
    private final MultiGauge occupancy;
    private final MultiGauge held;
    private final MultiGauge capacity;

    Standby(Editions editions, JdbcClient database, MeterRegistry meters) {
        this.editions = editions;
        publications = new NewPublications(database);
        occupancy = persons("hinan.shelter.occupancy", meters);
        held = persons("hinan.shelter.held", meters);
        capacity = persons("hinan.shelter.capacity", meters);
    }

    private static MultiGauge persons(String name, MeterRegistry meters) {
        return MultiGauge.builder(name).baseUnit("persons").register(meters);
    }

    @Scheduled(fixedDelayString = "2s")
    void refresh() {
        publications.forEach(editions::read);
        Chores.forEach(
                editions.areas(),
                area -> editions.read(area)
                        .ifPresent(situation -> situation.edition().guide(Profile.WALK)));
        showShelters();
    }

    private void showShelters() {
        List<MultiGauge.Row<?>> occupants = new ArrayList<>();
        List<MultiGauge.Row<?>> holds = new ArrayList<>();
        List<MultiGauge.Row<?>> places = new ArrayList<>();
        for (String area : editions.areas()) {
            editions.remembered(area).ifPresent(situation -> {
                Rooms rooms = situation.rooms();
                for (Shelter shelter : situation.edition().guide(Profile.WALK).shelters()) {
                    Tags tags = Tags.of("area", area, "shelter", shelter.id());
                    Tally tally = rooms.tallies().of(shelter);
                    addIfKnown(occupants, tags, rooms.tallies().occupancy(shelter));
                    addIfKnown(holds, tags, tally == null ? 0 : tally.held());
                    addIfKnown(places, tags, rooms.capacity(shelter));
                }
            });
        }
        occupancy.register(occupants, true);
        held.register(holds, true);
        capacity.register(places, true);
    }

    private static void addIfKnown(List<MultiGauge.Row<?>> rows, Tags tags, @Nullable Integer persons) {
        if (persons != null) {
            rows.add(MultiGauge.Row.of(tags, persons));
        }
    }
}
