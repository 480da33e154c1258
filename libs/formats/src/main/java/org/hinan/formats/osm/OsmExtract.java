package org.hinan.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.hinan.formats.source.Format;
import org.hinan.formats.source.Json;
import org.hinan.formats.source.SourceFile;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Link;
import org.jspecify.annotations.Nullable;

/** An extract in memory, from which a town's layers are built. Building a layer adds to the warnings. */
public final class OsmExtract {

    private final OsmData data;
    private final @Nullable String encoding;

    private OsmExtract(OsmData data, @Nullable String encoding) {
        this.data = data;
        this.encoding = encoding;
    }

    public static OsmExtract read(SourceFile file, Progress progress) {
        OsmData data = new OsmData();
        if (file.format() == Format.OVERPASS_JSON) {
            return readOverpass(file, data, progress);
        }
        try (InputStream in = file.bytes(progress)) {
            if (file.format() == Format.OSM_XML) {
                return new OsmExtract(data, XmlReader.read(in, data));
            }
            new PbfReader(in, data).read();
            return new OsmExtract(data, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static OsmExtract readOverpass(SourceFile file, OsmData data, Progress progress) {
        try {
            Json.read(file.text(progress), new OverpassReader(data)::read);
            return new OsmExtract(data, file.encoding().name());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The links. An extract with none is refused. */
    public List<Link> links(Progress progress) {
        List<Link> links = new OsmLinks(data).build(progress);
        if (links.isEmpty()) {
            List<String> clues = new ArrayList<>(warnings());
            clues.add(
                    0,
                    "The extract has no roads to walk or drive on. Give a whole one, with highways and their nodes.");
            throw new BadInputException(String.join(" ", clues));
        }
        progress.report(1);
        return links;
    }

    public List<Building> buildings(Progress progress) {
        List<Building> buildings = new OsmBuildings(data).build(progress);
        if (buildings.isEmpty()) {
            data.warnings.add("The extract has no buildings, so no street shows any risk until buildings are loaded.");
        }
        progress.report(1);
        return buildings;
    }

    public List<Landmark> landmarks(Progress progress) {
        List<Landmark> landmarks = new OsmLandmarks(data).build(progress);
        if (landmarks.stream().noneMatch(landmark -> landmark.kind().couldShelter())) {
            data.warnings.add("The extract has no assembly points, schools, community centres or parks, so shelters"
                    + " cannot be estimated from it.");
        }
        progress.report(1);
        return landmarks;
    }

    /** The encoding of a text file, or null for PBF. */
    public @Nullable String encoding() {
        return encoding;
    }

    public List<String> warnings() {
        return data.warnings.list();
    }
}
