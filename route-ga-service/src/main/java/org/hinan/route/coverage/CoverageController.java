package org.hinan.route.coverage;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Profile;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Routes")
@RestController
@RequestMapping("/api/v1/areas/{area}/scenarios/{scenario}/walking-times")
class CoverageController {

    private final Snapshots snapshots;
    private final Layers layers;

    CoverageController(Snapshots snapshots, Layers layers) {
        this.snapshots = snapshots;
        this.layers = layers;
    }

    /**
     * Gives each walkable link's walking time to the nearest open shelter, of one kind if that is given.
     *
     * @param profile walk by default
     * @param kind the only kind of shelter that counts; any by default
     */
    @Requires(Role.VIEWER)
    @GetMapping
    Features<WalkingTime> listWalkingTimes(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable Profile profile,
            @RequestParam(required = false) Shelter.@Nullable Kind kind,
            Page page) {
        return new NearestShelters(snapshots.get(area, scenario), profile, kind).links(page);
    }

    /**
     * Counts the people within 5, 10, 15, 20, 30 and 60 minutes of an open shelter.
     *
     * @param profile walk by default
     * @param kind the only kind of shelter that counts; any by default
     */
    @Requires(Role.VIEWER)
    @GetMapping("/summary")
    Coverage getCoverage(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable Profile profile,
            @RequestParam(required = false) Shelter.@Nullable Kind kind) {
        return new NearestShelters(snapshots.get(area, scenario), profile, kind)
                .coverage(layers.all(LayerTable.PEOPLE, area));
    }
}
