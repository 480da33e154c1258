package org.hinan.risk.comparison;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.snapshot.NetworkLock;
import org.hinan.platform.snapshot.Snapshots;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Risk")
@RestController
@RequestMapping("/api/v1/areas/{area}/scenarios/{scenario}/differences/{other}")
class ComparisonController {

    private final NetworkLock lock;
    private final Snapshots snapshots;

    ComparisonController(NetworkLock lock, Snapshots snapshots) {
        this.lock = lock;
        this.snapshots = snapshots;
    }

    /**
     * Sums up how another scenario of the area differs from this one.
     *
     * @param other the id of the other scenario
     */
    @Requires(Role.VIEWER)
    @GetMapping
    Comparison compare(@PathVariable String area, @PathVariable String scenario, @PathVariable String other) {
        return lock.read(area, scenario, first -> snapshots.get(area, other), Comparison::of);
    }

    /**
     * Lists the links whose risk or closure differs between two scenarios.
     *
     * @param other the id of the other scenario
     */
    @Requires(Role.VIEWER)
    @GetMapping("/links")
    Features<LinkChange> listChanges(
            @PathVariable String area, @PathVariable String scenario, @PathVariable String other, Page page) {
        return lock.read(area, scenario, first -> snapshots.get(area, other), (first, second) -> {
            StreetNetwork network = first.network();
            Stream<Integer> changed = IntStream.range(page.first(), network.linkCount())
                    .filter(link -> page.shows(network.link(link).line())
                            && LinkChange.of(first, second, link).differs())
                    .boxed();
            return page.features(
                            changed,
                            link -> link,
                            LinkChange.class,
                            link -> new Feature<>(
                                    network.link(link).id(),
                                    network.link(link).line(),
                                    LinkChange.of(first, second, link)))
                    .from(first);
        });
    }
}
