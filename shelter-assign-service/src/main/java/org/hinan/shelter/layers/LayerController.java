package org.hinan.shelter.layers;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hinan.network.town.District;
import org.hinan.network.town.Mobility;
import org.hinan.network.town.Party;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.imports.ImportCall;
import org.hinan.platform.imports.ImportResult;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.json.Round;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.ledger.Ledger;
import org.hinan.shelter.ledger.Tallies;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Areas")
@RestController
@RequestMapping("/api/v1/areas/{area}")
class LayerController {

    private final Areas areas;
    private final Layers layers;
    private final Jobs jobs;
    private final Ledger ledger;

    /**
     * A neighbourhood.
     *
     * @param population persons, or null if unknown
     */
    record DistrictProperties(
            String id, String name, @Nullable Integer population) {
        static DistrictProperties of(District district) {
            return new DistrictProperties(district.id(), district.name(), district.population());
        }
    }

    /**
     * People who stay together.
     *
     * @param size persons
     * @param speed metres a second
     * @param assumed the fields that were estimated or defaulted; "party" means that they were worked out from buildings
     * @param profile that of its least mobile member
     * @param needs true if it needs a welfare shelter
     */
    record PartyProperties(
            String id,
            double lon,
            double lat,
            int size,
            double speed,
            List<String> assumed,
            Mobility profile,
            boolean needs) {
        static PartyProperties of(Party party) {
            return new PartyProperties(
                    party.id(),
                    Round.degrees(party.position().lon()),
                    Round.degrees(party.position().lat()),
                    party.size(),
                    party.speed(),
                    party.assumed(),
                    party.profile(),
                    party.needs());
        }
    }

    LayerController(Areas areas, Layers layers, Jobs jobs, Ledger ledger) {
        this.ledger = ledger;
        this.areas = areas;
        this.layers = layers;
        this.jobs = jobs;
    }

    /** Replaces the shelters. */
    @Requires(Role.PLANNER)
    @PutMapping("/shelters")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> importShelters(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, LayerWriter.SHELTERS);
    }

    /** Replaces the districts. */
    @Requires(Role.PLANNER)
    @PutMapping("/districts")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> importDistricts(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, LayerWriter.DISTRICTS);
    }

    /** Replaces the people. */
    @Requires(Role.PLANNER)
    @PutMapping("/people")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> importPeople(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, LayerWriter.PEOPLE);
    }

    /** Adds shelters. Each takes the place of any within 50 m that has its id or its name. */
    @Requires(Role.PLANNER)
    @PostMapping("/shelters")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> addShelters(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, LayerWriter.SHELTERS);
    }

    /** Adds districts. Each takes the place of any that it mostly overlaps. */
    @Requires(Role.PLANNER)
    @PostMapping("/districts")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> addDistricts(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, LayerWriter.DISTRICTS);
    }

    /** Adds people. A party takes the place of one that has its id and its position. */
    @Requires(Role.PLANNER)
    @PostMapping("/people")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> addPeople(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, LayerWriter.PEOPLE);
    }

    /** Estimates the shelters, capacities or people that the town has no file for. Imported data is never overwritten. */
    @Requires(Role.PLANNER)
    @PostMapping("/estimates")
    CompletableFuture<ResponseEntity<Job<Estimator.Estimates>>> estimate(
            @PathVariable String area, @RequestBody Estimator.EstimatesRequest request, JobCall call) {
        areas.require(area);
        return jobs.submit(Estimator.KIND, request, call);
    }

    /** Lists the shelters. */
    @Requires(Role.VIEWER)
    @GetMapping("/shelters")
    Features<ShelterProperties> listShelters(@PathVariable String area, Page page) {
        areas.require(area);
        Tallies tallies = ledger.read(area, layers.all(LayerTable.SHELTERS, area));
        return layers.page(
                LayerTable.SHELTERS,
                area,
                page,
                ShelterProperties.class,
                shelter -> ShelterProperties.of(shelter, tallies.occupancy(shelter)));
    }

    /** Lists the districts. */
    @Requires(Role.VIEWER)
    @GetMapping("/districts")
    Features<DistrictProperties> listDistricts(@PathVariable String area, Page page) {
        areas.require(area);
        return layers.page(LayerTable.DISTRICTS, area, page, DistrictProperties.class, DistrictProperties::of);
    }

    /** Lists the people, a party to a row. */
    @Requires(Role.VIEWER)
    @GetMapping("/people")
    Features<PartyProperties> listPeople(@PathVariable String area, Page page) {
        areas.require(area);
        return layers.page(LayerTable.PEOPLE, area, page, PartyProperties.class, PartyProperties::of);
    }

    private CompletableFuture<ResponseEntity<Job<ImportResult>>> submit(String area, ImportCall call, String layer)
            throws IOException {
        areas.require(area);
        return call.submit(jobs, LayerImport.KIND, layer);
    }
}
