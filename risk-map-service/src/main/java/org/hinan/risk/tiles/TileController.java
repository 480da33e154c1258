package org.hinan.risk.tiles;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.risk.area.BuildingProperties;
import org.hinan.risk.scenario.LinkProperties;
import org.locationtech.jts.geom.Envelope;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import tools.jackson.databind.json.JsonMapper;

@Tag(name = "Risk")
@RestController
class TileController {

    private static final String MVT = "application/vnd.mapbox-vector-tile";

    /** Below this zoom a house is a pixel or less. */
    private static final int BUILDINGS_FROM_ZOOM = 14;

    /** A client may keep a tile, but must ask before each use, so that it never hides a closure. */
    private static final CacheControl ASK_FIRST = CacheControl.noCache().cachePrivate();

    private final Snapshots snapshots;
    private final BuildingCache buildings;
    private final JsonMapper json;

    TileController(Snapshots snapshots, BuildingCache buildings, JsonMapper json) {
        this.snapshots = snapshots;
        this.buildings = buildings;
        this.json = json;
    }

    /**
     * Gives a vector tile of the risk map, with the layers 'links' and, from zoom 14, 'buildings'.
     *
     * @param z the zoom
     * @param x the column, from the west
     * @param y the row, from the north
     */
    @Requires(Role.VIEWER)
    @GetMapping("/api/v1/areas/{area}/scenarios/{scenario}/tiles/{z}/{x}/{y}.mvt")
    @ApiResponse(
            responseCode = "200",
            description = "The tile, which has no bytes where there is nothing to draw.",
            content = @Content(mediaType = MVT, schema = @Schema(type = "string", format = "binary")))
    @ApiResponse(responseCode = "304", description = "The ETag in If-None-Match is current.", content = @Content)
    ResponseEntity<byte[]> getTile(
            @PathVariable String area,
            @PathVariable String scenario,
            @PathVariable int z,
            @PathVariable int x,
            @PathVariable int y,
            WebRequest request) {
        Tile tile = new Tile(z, x, y);
        Snapshot snapshot = snapshots.get(area, scenario);
        // This also sets the ETag of the answer. It is weak because compression changes the bytes.
        if (request.checkNotModified("W/\"" + snapshot.basis().revision() + "\"")) {
            return ResponseEntity.status(HttpStatus.NOT_MODIFIED)
                    .cacheControl(ASK_FIRST)
                    .build();
        }
        return ResponseEntity.ok()
                .cacheControl(ASK_FIRST)
                .contentType(MediaType.parseMediaType(MVT))
                .body(encode(tile, snapshot));
    }

    private byte[] encode(Tile tile, Snapshot snapshot) {
        Envelope bounds = tile.bounds();
        StreetNetwork network = snapshot.network();
        TileEncoder encoder = new TileEncoder(tile, json);
        if (tile.z() >= BUILDINGS_FROM_ZOOM) {
            Defaults defaults = snapshot.parameters().defaults();
            encoder.addLayer(
                    "buildings",
                    buildings
                            .within(snapshot.basis().area(), bounds)
                            .map(building -> new Feature<>(
                                    building.id(), building.footprint(), BuildingProperties.of(building, defaults))));
        }
        encoder.addLayer(
                "links",
                IntStream.range(0, network.linkCount())
                        .filter(link ->
                                bounds.intersects(network.link(link).line().getEnvelopeInternal()))
                        .mapToObj(link -> LinkProperties.feature(snapshot, link)));
        return encoder.toBytes();
    }
}
