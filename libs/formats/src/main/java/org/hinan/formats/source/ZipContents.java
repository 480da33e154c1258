package org.hinan.formats.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hinan.formats.source.Archive.Entry;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a zip is for.
 *
 * @param format a format that spans several files, or null if the one entry is a file in its own right
 */
record ZipContents(@Nullable Format format, List<Entry> entries) {

    /** PLATEAU keeps each theme in a folder of udx, in files named as 53394525_tran_6697_op.gml is. */
    private static final Pattern OTHER_THEME =
            Pattern.compile("(^|/)(udx/(?!bldg/)[a-z]+/|\\d+_(?!bldg_)[a-z]+_\\d{4,5}[^/]*\\.gml$)");

    private static final Pattern ENCLOSURE = Pattern.compile(
            "(?i)\\.(pdf|html?|md|docx?|jpe?g|png|tiff?|xsd|qmd|qml)$|(^|/)(readme|licen[cs]e|ks-meta)[^/]*$");

    static boolean isWorkbook(Archive archive) {
        return archive.entries().stream().anyMatch(entry -> entry.name().equals("[Content_Types].xml"));
    }

    /** Shapefiles and city models come first, since downloads hold them beside notes and copies in other formats. */
    static ZipContents of(Archive archive, @Nullable String layer) {
        List<Entry> files = archive.entries().stream()
                .filter(entry -> !ENCLOSURE.matcher(entry.name()).find())
                .toList();
        List<Entry> shapes =
                files.stream().filter(entry -> entry.extension().equals("shp")).toList();
        List<Entry> named = named(files, layer);
        if (!shapes.isEmpty() && !named(shapes, layer).isEmpty()) {
            return new ZipContents(Format.SHAPEFILE, shapes);
        }
        if (named.size() == 1) {
            return new ZipContents(null, named);
        }
        List<Entry> models = cityModels(archive, files);
        if (!models.isEmpty() && layer == null) {
            archive.claim(models);
            return new ZipContents(Format.CITYGML, models);
        }
        if (!shapes.isEmpty()) {
            return new ZipContents(Format.SHAPEFILE, shapes);
        }
        if (files.size() == 1) {
            return new ZipContents(null, files);
        }
        throw new BadInputException(
                files.isEmpty()
                        ? "The zip holds no data file. Give one that does."
                        : "The zip holds several files: %s. Name one with 'layer'."
                                .formatted(Texts.quoteAll(
                                        files.stream().map(Entry::name).toList())));
    }

    static List<Entry> named(List<Entry> files, @Nullable String layer) {
        return layer == null
                ? List.of()
                : files.stream()
                        .filter(entry -> Names.matches(entry.name(), layer))
                        .toList();
    }

    /** Every .gml counts once one is a city model, so that a damaged one is refused and not passed over. */
    private static List<Entry> cityModels(Archive archive, List<Entry> files) {
        List<Entry> models = new ArrayList<>();
        boolean found = false;
        for (Entry entry : files) {
            if (!OTHER_THEME.matcher(entry.name()).find()) {
                boolean model = Signatures.isCityModel(archive.head(entry, Signatures.HEAD_BYTES));
                found |= model;
                if (model || entry.extension().equals("gml")) {
                    models.add(entry);
                }
            }
        }
        return found ? models : List.of();
    }
}
