package org.hinan.risk.area;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.Check;
import org.hinan.platform.access.Caller;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Areas", description = "Towns and their layers.")
@RestController
@RequestMapping("/api/v1/areas")
class AreaController {

    private final AreaCatalogue catalogue;

    /**
     * What to call an area.
     *
     * @param name what to call it
     * @param fictional marks made-up data
     */
    record AreaRequest(String name, @Nullable Boolean fictional) {

        AreaRequest {
            Check.text("name", name, 200);
        }
    }

    AreaController(AreaCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Makes or renames an area. A new one has a scenario called default, on the count model. */
    @Requires(Role.PLANNER)
    @PutMapping("/{area}")
    Area putArea(@PathVariable String area, @RequestBody AreaRequest request) {
        return catalogue.put(area, request.name(), request.fictional());
    }

    /** Lists the areas that are open to the caller. */
    @Requires(Role.VIEWER)
    @GetMapping
    Items<Area> listAreas(Page page, Caller caller) {
        return page.items(
                catalogue.list().stream()
                        .filter(area -> caller.mayUse(area.id()) && shown(area, page))
                        .toList(),
                Area.class);
    }

    /** Describes an area. */
    @Requires(Role.VIEWER)
    @GetMapping("/{area}")
    Area getArea(@PathVariable String area) {
        return catalogue.get(area);
    }

    /** Deletes an area, with its layers, scenarios, plans and jobs. */
    @Requires(Role.PLANNER)
    @DeleteMapping("/{area}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteArea(@PathVariable String area) {
        catalogue.delete(area);
    }

    private static boolean shown(Area area, Page page) {
        List<Double> box = area.bbox();
        return box == null
                ? page.box() == null
                : page.shows(Wgs84.FACTORY.toGeometry(new Envelope(box.get(0), box.get(2), box.get(1), box.get(3))));
    }
}
