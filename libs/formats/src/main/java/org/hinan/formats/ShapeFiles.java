package org.hinan.formats;

import java.util.List;
import org.hinan.formats.citygml.CityGmlReader;
import org.hinan.formats.features.Features;
import org.hinan.formats.features.Shape;
import org.hinan.formats.flatgeobuf.FlatGeobufReader;
import org.hinan.formats.geojson.GeoJsonReader;
import org.hinan.formats.geopackage.GeoPackageReader;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.shapefile.ShapefileReader;
import org.hinan.formats.source.SourceFile;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;

/** Opens a file of any format that carries shapes. */
final class ShapeFiles {

    private ShapeFiles() {}

    /** The file's rows. Where it has several layers, the shapes that are wanted choose one, the best fit first. */
    static RowSource open(SourceFile file, ReadOptions options, List<Shape> wanted, Progress progress) {
        return Features.collect(file, options.crs(), into -> {
            switch (file.format()) {
                case GEOJSON -> GeoJsonReader.read(file, into, progress);
                case SHAPEFILE -> ShapefileReader.read(file, options, wanted, into, progress);
                case GEOPACKAGE -> GeoPackageReader.read(file, options.layer(), wanted, into, progress);
                case FLATGEOBUF -> FlatGeobufReader.read(file, into, progress);
                case CITYGML -> CityGmlReader.read(file, options.crs() != null, into, progress);
                default ->
                    throw new BadInputException("The file is an OpenStreetMap extract, which gives roads and"
                            + " buildings only. Give this layer its own file, or ask for estimates.");
            }
        });
    }
}
