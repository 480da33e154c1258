package org.hinan.formats.citygml;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A building or a part of one, as far as it has been read. */
final class CityBuilding {

    /** Where a footprint can come from, the best first. */
    enum Source {
        ROOF_EDGE,
        FOOTPRINT,
        BLOCK,
        GROUND_SURFACE
    }

    final Map<String, String> cells = new HashMap<>();
    final List<CityBuilding> parts = new ArrayList<>();
    private final Map<Source, Faces> faces = new EnumMap<>(Source.class);

    Faces faces(Source source) {
        return faces.computeIfAbsent(source, unused -> new Faces());
    }

    /**
     * The buildings that this stands for. With an outline of its own it is one, and its parts fill in what it does not
     * state. Without, each part is one, and inherits what it does not state.
     */
    List<CityBuilding> resolved() {
        if (source() != null || parts.isEmpty()) {
            Map<String, String> ofParts = new HashMap<>();
            parts.forEach(part -> part.cells.forEach((header, value) ->
                    ofParts.merge(header, value, (one, other) -> PlateauCodes.worse(header, one, other))));
            ofParts.forEach(cells::putIfAbsent);
            return List.of(this);
        }
        parts.forEach(part -> cells.forEach(part.cells::putIfAbsent));
        return parts.stream().flatMap(part -> part.resolved().stream()).toList();
    }

    Geometry footprint() {
        Source source = source();
        if (source == null) {
            throw new BadInputException("Building %s has no lod0 outline, lod1 solid or ground surface."
                    .formatted(Texts.quote(cells.getOrDefault("id", ""))));
        }
        return faces(source).outline(source == Source.BLOCK);
    }

    private @Nullable Source source() {
        return faces.keySet().stream()
                .filter(source -> !faces(source).isEmpty())
                .findFirst()
                .orElse(null);
    }
}
