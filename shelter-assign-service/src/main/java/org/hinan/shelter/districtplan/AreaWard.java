package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.districts.Names;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.plan.Notes;
import org.hinan.shelter.survey.Placement;
import org.hinan.shelter.survey.Survey;

/** An area's districts and shelters as a ward, and what a planner should know about how it was made. */
final class AreaWard {
    /** A start this far from the middle means that the map, or the open streets, cover only an edge of the district. */
    private static final double OFF_CENTRE_METRES = 150;

    private final Snapshot snapshot;
    private final SurveyParameters parameters;
    private final Places places;
    private final Placement placement;
    private final List<District> districts;
    private final Survey survey;
    private final Ward ward;
    private final Roster roster;

    AreaWard(Snapshot snapshot, List<District> all, SurveyParameters parameters, Places places, Progress progress) {
        this.snapshot = snapshot;
        this.parameters = parameters;
        this.places = places;
        WalkGraph streets = snapshot.walkGraph(Mode.WALK);
        ShelterEntrances usable = sheltersWithRoom(snapshot, places);
        placement = new Placement(streets, usable, all, progress.part(0, 0.3));
        districts = placement.placed().stream().map(Placement.Placed::district).toList();
        requirePlannable();
        survey = new Survey(
                streets,
                usable,
                placement.placed(),
                parameters.riskPenalty(),
                parameters.shareDistricts(),
                progress.part(0.3, 1));
        ward = survey.ward(
                districts.stream()
                        .mapToInt(district -> requireNonNull(district.population()))
                        .toArray(),
                places.free(survey.shelters()));
        roster = new Roster(
                districts.stream().map(District::id).toList(),
                survey.shelters().stream().map(Shelter::id).toList(),
                new Names(
                        districts.stream()
                                .map(district -> label(district.name(), district.id()))
                                .toList(),
                        survey.shelters().stream()
                                .map(shelter -> label(shelter.name(), shelter.id()))
                                .toList()),
                placement.omitted().stream()
                        .map(omitted -> omitted.district().id())
                        .collect(Collectors.toSet()));
    }

    /** The open shelters that have a place, or a 422 if there is none or a capacity is unknown. */
    static ShelterEntrances sheltersWithRoom(Snapshot snapshot, Places places) {
        ShelterEntrances open = snapshot.requireOpenShelters(Mode.WALK);
        if (IntStream.of(places.free(open.shelters())).allMatch(free -> free == 0)) {
            throw ApiException.unprocessable("Every open shelter has a capacity of 0, so there is no load to balance.");
        }
        return open.only(shelter -> places.free(List.of(shelter))[0] > 0);
    }

    private static String label(String name, String id) {
        return name.isBlank() || name.equals(id) ? "'%s'".formatted(id) : "'%s' (%s)".formatted(name, id);
    }

    private void requirePlannable() {
        if (districts.isEmpty()) {
            throw ApiException.unprocessable("No district can be planned. " + String.join(" ", omissions()));
        }
        List<String> unknown = districts.stream()
                .filter(district -> district.population() == null)
                .map(district -> label(district.name(), district.id()))
                .toList();
        if (!unknown.isEmpty()) {
            throw ApiException.unprocessable(
                    "The population of %s is unknown. Import the districts with a population, or import or estimate people."
                            .formatted(Names.listed(unknown)));
        }
    }

    Ward ward() {
        return ward;
    }

    Roster roster() {
        return roster;
    }

    /** The populations may have come from estimated people. */
    AreaSurvey describe(boolean estimatedPeople) {
        List<Shelter> shelters = survey.shelters();
        return new AreaSurvey(
                IntStream.range(0, districts.size()).mapToObj(this::describe).toList(),
                placement.omitted().stream()
                        .map(omitted -> new AreaSurvey.LeftOutDistrict(
                                omitted.district().id(),
                                omitted.district().name(),
                                omitted.district().population(),
                                omitted.reason()))
                        .toList(),
                IntStream.range(0, shelters.size())
                        .mapToObj(index -> new AreaSurvey.SurveyedShelter(
                                shelters.get(index).id(),
                                shelters.get(index).name(),
                                shelters.get(index).position(),
                                ward.capacity(index),
                                places.tallies().occupancy(shelters.get(index)),
                                shelters.get(index).estimated()))
                        .toList(),
                parameters,
                snapshot.roadsRevision(),
                snapshot.closures().whatIfIds(),
                // Even a shelter that gets no district takes whoever is outside the districts, or is diverted.
                estimatedPeople || shelters.stream().anyMatch(Notes::isEstimate));
    }

    private AreaSurvey.SurveyedDistrict describe(int district) {
        return new AreaSurvey.SurveyedDistrict(
                roster.districtId(district),
                districts.get(district).name(),
                ward.population(district),
                placement.placed().get(district).start().point(),
                IntStream.of(ward.neighbours(district))
                        .mapToObj(roster::districtId)
                        .toList());
    }

    /** The planned districts, and then those that are left out. */
    List<KeptDistrict> kept() {
        Stream<KeptDistrict> planned = IntStream.range(0, districts.size())
                .mapToObj(district -> new KeptDistrict(
                        roster.districtId(district),
                        districts.get(district).outline(),
                        DoubleArrayList.toList(IntStream.range(0, ward.shelters())
                                .mapToDouble(shelter -> ward.metres(district, shelter)))));
        Stream<KeptDistrict> others = placement.omitted().stream()
                .map(omitted -> new KeptDistrict(
                        omitted.district().id(), omitted.district().outline(), new DoubleArrayList()));
        return Stream.concat(planned, others).toList();
    }

    List<String> assumptions() {
        List<String> assumptions = new ArrayList<>();
        assumptions.add(
                "Everyone in a district walks from one point: the spot on its streets that is nearest its middle.");
        if (parameters.riskPenalty() == 0) {
            assumptions.add("Routes ignore debris, since riskPenalty is 0.");
        }
        Notes.add(
                assumptions,
                districts,
                district -> district.outline().getNumGeometries() > 1,
                "districts are in several parts, and walk from the largest that has a street to a shelter.");
        Notes.add(
                assumptions,
                survey.sheltersOffRoad(),
                ward.shelters(),
                "shelters lie 50 m or more from the nearest road, and that stretch counts as a straight line.");
        assumptions.addAll(Notes.onGuesses(survey.shelters(), List.of()));
        assumptions.addAll(Notes.onWelfare(snapshot));
        assumptions.addAll(Notes.onOccupants(survey.shelters(), places.tallies()));
        return assumptions;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(snapshot.riskMap().inputs().warnings());
        warnings.addAll(omissions());
        warnings.addAll(Notes.onLeftOut(snapshot));
        int open = snapshot.openShelters(Mode.WALK).shelters().size();
        Notes.add(
                warnings,
                open - ward.shelters(),
                open,
                "open shelters are left out, since they have no places or no district reaches them.");
        Notes.add(
                warnings,
                placement.placed(),
                placed -> placed.start().distanceMetres() > OFF_CENTRE_METRES,
                "districts walk from a point over 150 m from their middle, since the open streets of the map come no nearer.");
        List<Integer> shared = survey.withSeveralShelters();
        if (!shared.isEmpty() && !parameters.shareDistricts()) {
            warnings.add(
                    "Several shelters stand in %s. By the rule on crossing, such a district admits walks to only one of them. \"shareDistricts\": true lets all be used."
                            .formatted(roster.names().ofDistricts(shared)));
        }
        List<Integer> overlapping = survey.overlapping();
        if (!overlapping.isEmpty()) {
            warnings.add("Much of %s lies in another district too, so people may be counted twice."
                    .formatted(roster.names().ofDistricts(overlapping)));
        }
        return warnings;
    }

    private List<String> omissions() {
        List<String> notes = new ArrayList<>();
        for (Placement.Omission reason : Placement.Omission.values()) {
            List<District> some = placement.omitted().stream()
                    .filter(omitted -> omitted.reason() == reason)
                    .map(Placement.Omitted::district)
                    .toList();
            long persons = some.stream()
                    .mapToLong(district -> requireNonNullElse(district.population(), 0))
                    .sum();
            String why = switch (reason) {
                case BEYOND_ROADS ->
                    "districts, with %d persons, are left out as beyond the area's roads.".formatted(persons);
                case NO_RESIDENTS -> "districts are left out, since nobody lives there.";
                case CUT_OFF ->
                    "districts, with %d persons, are left out as having no open way to a shelter.".formatted(persons);
            };
            Notes.add(notes, some.size(), districts.size() + placement.omitted().size(), why);
        }
        return notes;
    }
}
