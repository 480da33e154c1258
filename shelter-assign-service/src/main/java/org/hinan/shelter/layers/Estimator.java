package org.hinan.shelter.layers;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.estimate.FloorSpace;
import org.hinan.shelter.estimate.PeopleEstimates;
import org.hinan.shelter.estimate.ShelterEstimates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Fills the gaps in an area's layers with estimates. Earlier estimates are replaced, and imported data never is. */
@Component
class Estimator implements JobHandler<Estimator.EstimatesRequest, Estimator.Estimates> {

    static final JobKind<EstimatesRequest, Estimates> KIND =
            new JobKind<>(Queue.SHELTER, "estimates", EstimatesRequest.class, Estimates.class);

    private final Areas areas;
    private final Layers layers;
    private final LayerWriter writer;
    private final JsonMapper json;

    /**
     * What to estimate. One that is left out is not estimated, unless all three are left out.
     *
     * @param shelters from the extract's assembly points, schools, community centres and parks
     * @param capacities of the shelters that have none, from floor or ground area
     * @param people from the districts' populations, or from floor area alone
     */
    record EstimatesRequest(
            @Nullable Boolean shelters,
            @Nullable Boolean capacities,
            @Nullable Boolean people) {

        boolean wants(@Nullable Boolean choice) {
            return requireNonNullElse(choice, shelters == null && capacities == null && people == null);
        }
    }

    /**
     * How much was estimated.
     *
     * @param shelters how many were made
     * @param capacities how many were filled in
     * @param people parties
     * @param persons everyone in those parties
     * @param assumptions the rules that were used
     * @param warnings what could not be estimated, and why
     */
    record Estimates(
            int shelters, int capacities, int people, long persons, List<String> assumptions, List<String> warnings) {}

    Estimator(Areas areas, Layers layers, LayerWriter writer, JsonMapper json) {
        this.areas = areas;
        this.layers = layers;
        this.writer = writer;
        this.json = json;
    }

    @Override
    public JobKind<EstimatesRequest, Estimates> kind() {
        return KIND;
    }

    /** It all happens under the area's lock, so that an import that lands meanwhile cannot be overwritten. */
    @Override
    public Completion<Estimates> run(EstimatesRequest request, JobRun job) {
        return () -> {
            String area = job.area();
            areas.lock(area);
            List<Building> buildings = layers.all(LayerTable.BUILDINGS, area);
            List<Landmark> landmarks = layers.all(LayerTable.LANDMARKS, area);
            Envelope bounds = new Envelope();
            Stream.concat(
                            buildings.stream().map(Building::footprint),
                            landmarks.stream().map(Landmark::geometry))
                    .forEach(geometry -> bounds.expandToInclude(geometry.getEnvelopeInternal()));
            Defaults defaults = areas.requireScenario(area, Areas.DEFAULT_SCENARIO)
                    .parameters(json)
                    .defaults();
            FloorSpace floorSpace = new FloorSpace(buildings, defaults, LocalProjection.around(bounds));
            job.report(0.3);
            Pass pass = new Pass(area);
            pass.shelters(request, new ShelterEstimates(floorSpace, landmarks));
            if (request.wants(request.people())) {
                pass.people(floorSpace, job.part(0.4, 1));
            }
            return new Estimates(
                    pass.shelters,
                    pass.capacities,
                    pass.parties.size(),
                    pass.parties.stream().mapToLong(Party::size).sum(),
                    pass.assumptions,
                    pass.warnings);
        };
    }

    /** One round of estimates on one area, and its tally. */
    private final class Pass {

        private final String area;
        private final List<String> assumptions = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private int shelters;
        private int capacities;
        private List<Party> parties = List.of();

        Pass(String area) {
            this.area = area;
        }

        void shelters(EstimatesRequest request, ShelterEstimates estimates) {
            List<Shelter> before = layers.all(LayerTable.SHELTERS, area);
            List<Shelter> after = before;
            if (request.wants(request.shelters()) && !before.stream().allMatch(Shelter::estimated)) {
                warnings.add("The area has imported shelters, so none was estimated.");
            } else if (request.wants(request.shelters())) {
                after = writer.withReports(area, estimates.shelters());
                shelters = after.size();
                warnings.addAll(writer.lostReports(area, after));
                assumptions.addAll(ShelterEstimates.SHELTER_ASSUMPTIONS);
                if (after.isEmpty()) {
                    warnings.add(
                            "The extract has no assembly point, school, community centre or park, so no shelter could be estimated. Import a list.");
                }
            }
            if (request.wants(request.capacities())) {
                capacities = (int) after.stream()
                        .filter(shelter -> shelter.capacity() == null)
                        .count();
                after = after.stream().map(estimates::withCapacity).toList();
                assumptions.addAll(ShelterEstimates.CAPACITY_ASSUMPTIONS);
            }
            if (!after.equals(before)) {
                writer.replace(LayerTable.SHELTERS, area, after, Progress.NONE);
            }
        }

        void people(FloorSpace floorSpace, Progress progress) {
            if (!layers.all(LayerTable.PEOPLE, area).stream().allMatch(Party::estimated)) {
                warnings.add("The area has imported people, so none were estimated.");
                return;
            }
            PeopleEstimates estimates = new PeopleEstimates(floorSpace, layers.all(LayerTable.DISTRICTS, area));
            parties = estimates.parties();
            writer.replace(LayerTable.PEOPLE, area, parties, progress);
            assumptions.addAll(PeopleEstimates.ASSUMPTIONS);
            warnings.addAll(estimates.warnings());
            if (parties.isEmpty()) {
                warnings.add(
                        "The area has no buildings that could be homes, so no people could be estimated. Import buildings or people.");
            }
        }
    }
}
