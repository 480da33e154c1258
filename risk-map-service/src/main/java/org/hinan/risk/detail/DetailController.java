package org.hinan.risk.detail;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.snapshot.NetworkLock;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.risk.scenario.LinkProperties;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Risk")
@RestController
@RequestMapping("/api/v1/areas/{area}")
class DetailController {

    private final Snapshots snapshots;
    private final NetworkLock lock;
    private final Neighbourhood neighbourhood;
    private final Corrections corrections;

    DetailController(Snapshots snapshots, NetworkLock lock, Neighbourhood neighbourhood, Corrections corrections) {
        this.snapshots = snapshots;
        this.lock = lock;
        this.neighbourhood = neighbourhood;
        this.corrections = corrections;
    }

    /**
     * Gives one link of the risk map.
     *
     * @param id the link's id
     */
    @Requires(Role.VIEWER)
    @GetMapping("/scenarios/{scenario}/links/{id}")
    Feature<LinkProperties> getLink(@PathVariable String area, @PathVariable String scenario, @PathVariable String id) {
        Snapshot snapshot = snapshots.get(area, scenario);
        return LinkProperties.feature(snapshot, Neighbourhood.requireLink(snapshot.network(), id));
    }

    /**
     * Lists the buildings that put a link at risk, worst first, with what was assumed about each.
     *
     * @param id the link's id
     */
    @Requires(Role.VIEWER)
    @GetMapping("/scenarios/{scenario}/links/{id}/buildings")
    Features<Threat> listThreats(
            @PathVariable String area, @PathVariable String scenario, @PathVariable String id, Page page) {
        return lock.read(
                area,
                scenario,
                snapshot -> neighbourhood.threatsTo(snapshot, id),
                (snapshot, threats) -> page.features(threats, Threat.class).from(snapshot));
    }

    /**
     * Corrects a building. The risk near it is worked out again in every scenario. The next import of buildings replaces it.
     *
     * @param id the building's id
     */
    @Requires(Role.PLANNER)
    @PatchMapping("/buildings/{id}")
    Corrections.Correction correctBuilding(
            @PathVariable String area, @PathVariable String id, @RequestBody Corrections.BuildingCorrection request) {
        return corrections.correctBuilding(area, id, request);
    }

    /**
     * Corrects a link's width. Its risk is worked out again in every scenario. The next import of roads replaces it.
     *
     * @param id the link's id
     */
    @Requires(Role.PLANNER)
    @PatchMapping("/links/{id}")
    Corrections.Correction correctLink(
            @PathVariable String area, @PathVariable String id, @RequestBody Corrections.LinkCorrection request) {
        return corrections.correctLink(area, id, request);
    }
}
