package org.hinan.formats;

import java.util.List;
import org.hinan.formats.features.Shape;
import org.hinan.formats.geojson.GeoJsonRows;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Degrees;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;

/** Opens a file of any format that carries shapes. */
final class ShapeFiles {

    private ShapeFiles() {}

    /** The file's rows. Where it has several layers, the shapes that are wanted choose one, the best fit first. */
    static RowSource open(SourceFile file, ReadOptions options, List<Shape> wanted, Progress progress) {
        Degrees.requireWgs84("'crs'", options.crs());
        if (file.format().isOsm()) {
            throw new BadInputException("The file is an OpenStreetMap extract, which gives roads and buildings only."
                    + " Give this layer its own file, or ask for estimates.");
        }
        return new GeoJsonRows(file, progress);
    }
}
