package org.hinan.risk.tiles;

import io.github.sebasbaumh.mapbox.vectortile.VectorTile;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.JtsAdapter;
import io.github.sebasbaumh.mapbox.vectortile.build.MvtLayerParams;
import io.github.sebasbaumh.mapbox.vectortile.build.MvtLayerProps;
import io.github.sebasbaumh.mapbox.vectortile.util.MvtUtil;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.platform.listing.Feature;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes one vector tile. Features have the names and values that they have in JSON. */
final class TileEncoder {

    private final Tile tile;
    private final JsonMapper json;
    private final VectorTile.Tile.Builder layers = VectorTile.Tile.newBuilder();

    TileEncoder(Tile tile, JsonMapper json) {
        this.tile = tile;
        this.json = json;
    }

    /** Adds a layer, unless none of its features would show. */
    void addLayer(String name, Stream<? extends Feature<?>> features) {
        VectorTile.Tile.Layer.Builder layer = MvtUtil.newLayerBuilder(name, new MvtLayerParams(Tile.UNITS));
        MvtLayerProps table = new MvtLayerProps();
        features.forEachOrdered(feature -> {
            Geometry shape = tile.draw(feature.geometry());
            if (!shape.isEmpty()) {
                shape.setUserData(feature.properties());
                JtsAdapter.addFeatures(layer, shape, table, this::addTags);
            }
        });
        if (layer.getFeaturesCount() > 0) {
            MvtUtil.writeProps(layer, table);
            layers.addLayers(layer);
        }
    }

    byte[] toBytes() {
        return layers.build().toByteArray();
    }

    /** The format has no null, so such a field is left out. */
    private void addTags(Object properties, MvtLayerProps table, VectorTile.Tile.Feature.Builder feature) {
        JsonNode fields = json.valueToTree(properties);
        fields.forEachEntry((name, value) -> {
            if (!value.isNull()) {
                feature.addTags(table.addKey(name)).addTags(table.addValue(plain(value)));
            }
        });
    }

    /** Nor has it lists, so their entries are joined with commas. */
    private static Object plain(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(JsonNode::asString).collect(Collectors.joining(","));
        }
        if (value.isBoolean()) {
            return value.booleanValue();
        }
        return value.isNumber() ? value.numberValue() : value.asString();
    }
}
