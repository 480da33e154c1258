package org.hinan.shelter.phone;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.hinan.network.town.Shelter;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.ledger.Ledger;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Shelter plans")
@RestController
@RequestMapping("/api/v1/areas/{area}")
class PublicationController {

    private final Publications publications;
    private final Redirects redirects;
    private final Layers layers;
    private final Ledger ledger;

    PublicationController(Publications publications, Redirects redirects, Layers layers, Ledger ledger) {
        this.publications = publications;
        this.redirects = redirects;
        this.layers = layers;
        this.ledger = ledger;
    }

    /** Makes a plan the one that phones follow. One that rests on estimates or ignores debris must be confirmed.
     * One that was made for the registered evacuees moves them to their new seats. */
    @Requires(Role.PLANNER)
    @PutMapping("/published")
    PublicationResult publish(@PathVariable String area, @RequestBody PublicationRequest request) {
        Publication publication = publications.publish(area, request);
        int moved = redirects.followPlan(area);
        List<Shelter> shelters = layers.all(LayerTable.SHELTERS, area);
        return PublicationResult.of(
                publication,
                moved,
                ledger.read(area, shelters),
                shelters,
                publications.cautions(publication, shelters));
    }

    /** Says which plan phones follow. */
    @Requires(Role.VIEWER)
    @GetMapping("/published")
    Publication getPublication(@PathVariable String area) {
        return publications.require(area);
    }

    /** Lists the published plan, if there is one. Having none is no error here. */
    @Requires(Role.VIEWER)
    @GetMapping("/publications")
    Items<Publication> listPublications(@PathVariable String area, Page page) {
        return page.items(publications.find(area).stream().toList(), Publication.class);
    }

    /** Withdraws the published plan. */
    @Requires(Role.PLANNER)
    @DeleteMapping("/published")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdraw(@PathVariable String area) {
        publications.withdraw(area);
    }
}
