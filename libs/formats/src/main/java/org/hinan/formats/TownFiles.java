package org.hinan.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinan.formats.crs.Crs;
import org.hinan.formats.crs.Reprojection;
import org.hinan.formats.features.Shape;
import org.hinan.formats.layers.BuildingMapper;
import org.hinan.formats.layers.DamageMapper;
import org.hinan.formats.layers.DistrictMapper;
import org.hinan.formats.layers.PartyMapper;
import org.hinan.formats.layers.RoadMapper;
import org.hinan.formats.layers.RowMapper;
import org.hinan.formats.layers.ShelterMapper;
import org.hinan.formats.osm.OsmExtract;
import org.hinan.formats.source.Format;
import org.hinan.formats.source.SourceFile;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Link;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;

/**
 * Reads a town's files. The format is told from the content, never from the name. Each method throws {@link
 * BadInputException}, naming the cause, when the file is damaged or holds nothing usable.
 */
public final class TownFiles {

    private TownFiles() {}

    /** The roads, buildings and landmarks of an OpenStreetMap extract. */
    public static Extract extract(Path path, Progress progress) {
        try (SourceFile file = SourceFile.of(path, null)) {
            if (!file.format().isOsm()) {
                throw new BadInputException(
                        "The file looks like %s, not an OpenStreetMap extract. Give OSM PBF, OSM XML or Overpass JSON."
                                .formatted(file.format().title()));
            }
            OsmExtract osm = OsmExtract.read(file, progress.part(0, 0.6));
            List<Link> links = osm.links(progress.part(0.6, 0.8));
            List<Building> buildings = osm.buildings(progress.part(0.8, 0.95));
            List<Landmark> landmarks = osm.landmarks(progress.part(0.95, 1));
            return new Extract(links, buildings, landmarks, report(file, osm));
        }
    }

    /** Roads from lines, or from an extract. */
    public static Layer<Link> roads(Path path, ReadOptions options, Progress progress) {
        try (SourceFile file = open(path, options)) {
            if (!file.format().isOsm()) {
                return LayerReader.read(file, options, new RoadMapper(), List.of(Shape.LINES), progress);
            }
            OsmExtract osm = readOsm(file, options, progress.part(0, 0.7));
            List<Link> links = osm.links(progress.part(0.7, 1));
            return new Layer<>(links, report(file, osm));
        }
    }

    /** Buildings from polygons, from a city model, or from an extract. */
    public static Layer<Building> buildings(Path path, ReadOptions options, Progress progress) {
        try (SourceFile file = open(path, options)) {
            if (!file.format().isOsm()) {
                return LayerReader.read(file, options, new BuildingMapper(), List.of(Shape.POLYGONS), progress);
            }
            OsmExtract osm = readOsm(file, options, progress.part(0, 0.7));
            List<Building> buildings = osm.buildings(progress.part(0.7, 1));
            if (buildings.isEmpty()) {
                throw new BadInputException("The extract has no usable buildings. Give one that includes them.");
            }
            return new Layer<>(buildings, report(file, osm));
        }
    }

    public static Layer<Shelter> shelters(Path path, ReadOptions options, Progress progress) {
        return rows(path, options, new ShelterMapper(), List.of(Shape.POINTS, Shape.POLYGONS), progress);
    }

    public static Layer<District> districts(Path path, ReadOptions options, Progress progress) {
        return rows(path, options, new DistrictMapper(), List.of(Shape.POLYGONS), progress);
    }

    public static Layer<Party> people(Path path, ReadOptions options, Progress progress) {
        return rows(path, options, new PartyMapper(), List.of(Shape.POINTS), progress);
    }

    public static Layer<DamageReport> damage(Path path, ReadOptions options, Progress progress) {
        return rows(path, options, new DamageMapper(), List.of(Shape.POINTS, Shape.LINES), progress);
    }

    private static <T> Layer<T> rows(
            Path path, ReadOptions options, RowMapper<T> mapper, List<Shape> wanted, Progress progress) {
        try (SourceFile file = open(path, options)) {
            if (file.format() == Format.CITYGML) {
                throw new BadInputException(
                        "The file is CityGML, which gives buildings only. Give this layer its own file.");
            }
            return LayerReader.read(file, options, mapper, wanted, progress);
        }
    }

    private static SourceFile open(Path path, ReadOptions options) {
        // A mistyped system is refused before a long read.
        Reprojection.settle(null, options.crs());
        return SourceFile.of(path, options.layer()).encodedAs(options.encoding());
    }

    private static OsmExtract readOsm(SourceFile file, ReadOptions options, Progress progress) {
        if (!options.columns().isEmpty()) {
            throw new BadInputException("An OpenStreetMap extract has no columns. Leave out the 'column.' parameters.");
        }
        Reprojection.settle(Crs.WGS84.label(), options.crs());
        return OsmExtract.read(file, progress);
    }

    private static ReadReport report(SourceFile file, OsmExtract osm) {
        return new ReadReport(
                Words.of(file.format()),
                osm.encoding(),
                Crs.WGS84.label(),
                file.entryName(),
                Map.of(),
                List.of(),
                osm.warnings());
    }
}
