package org.hinan.formats.source;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.formats.text.Encoding;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/** Tells a format from the first bytes of a file. */
final class Signatures {

    static final int HEAD_BYTES = 8192;

    private static final int PBF_SIGNATURE_BYTES = 15;
    private static final Pattern XML_COMMENT = Pattern.compile("<!--.*?(-->|\\z)", Pattern.DOTALL);
    private static final Pattern OVERPASS = Pattern.compile("[^\\[]*\"elements\"\\s*:\\s*\\[");
    private static final Pattern GEOJSON_WORD =
            Pattern.compile("\"(features|Feature|FeatureCollection)\"\\s*(:\\s*\\[|[,}])");
    private static final Pattern BRACKETED_HEADER = Pattern.compile("\\[(?!null|true|false)[^\\s\\d\\[\\]{\"-]");
    private static final Pattern XML_ROOT = Pattern.compile("<([A-Za-z_][\\w:.-]*)[\\s/>]");
    private static final Map<String, String> UNREAD = Map.of(
            "\u0000\u0000'\n", "a .shp without its .shx, .dbf and .prj, all in one zip",
            "\u00d0\u00cf\u0011\u00e0", "an old Excel workbook (xls), or one with a password",
            "%PDF", "a PDF document",
            "\u00fd7zXZ", "an xz archive",
            "7z\u00bc\u00af", "a 7z archive");

    private Signatures() {}

    /** The format of unpacked content, given its first bytes as one character each. */
    static Format format(String head) {
        if (head.startsWith("\0\0") && (head.length() < PBF_SIGNATURE_BYTES || head.contains("OSMHeader"))) {
            return Format.OSM_PBF;
        }
        if (head.startsWith("SQLite format 3")) {
            return Format.GEOPACKAGE;
        }
        if (head.startsWith("fgb\u0003")) {
            return Format.FLATGEOBUF;
        }
        if (isZip(head)) {
            return Format.XLSX;
        }
        refuseBinary(head);
        String text = textOf(head).stripLeading();
        if (text.isEmpty() && head.length() < HEAD_BYTES) {
            throw new BadInputException("The file is empty.");
        }
        if (text.startsWith("<")) {
            return xmlFormat(text);
        }
        if (text.startsWith("{") && OVERPASS.matcher(text).lookingAt()) {
            return Format.OVERPASS_JSON;
        }
        if (text.startsWith("{")) {
            return GEOJSON_WORD.matcher(text).find() ? Format.GEOJSON : Format.JSON;
        }
        return text.startsWith("[") && !BRACKETED_HEADER.matcher(text).lookingAt() ? Format.JSON : Format.CSV;
    }

    private static void refuseBinary(String head) {

        for (Map.Entry<String, String> signature : UNREAD.entrySet()) {
            if (head.startsWith(signature.getKey())) {
                throw unread(signature.getValue());
            }
        }
    }

    /** Only ASCII tells a format, and it is the same in every encoding that has no mark. */
    private static String textOf(String head) {
        byte[] bytes = head.getBytes(StandardCharsets.ISO_8859_1);
        Encoding marked = Encoding.marked(bytes);
        String text = marked == null ? head : new String(bytes, marked.charset()).replace("\ufeff", "");
        if (text.chars().anyMatch(c -> c < '\t' || c == 0x1b)) {
            throw unread("binary data, or text in an unusual encoding that should be saved as UTF-8");
        }
        return text;
    }

    private static Format xmlFormat(String text) {
        if (isCityModel(text)) {
            return Format.CITYGML;
        }
        String root = xmlRoot(text);
        if (root != null && !root.equals("osm")) {
            throw unread("XML with the root element " + Texts.quote(root));
        }
        return Format.OSM_XML;
    }

    static boolean isZip(String head) {
        return head.startsWith("PK\u0003\u0004") || head.startsWith("PK\u0005\u0006");
    }

    static boolean isCityModel(String head) {
        return String.valueOf(xmlRoot(head)).endsWith("CityModel");
    }

    private static @Nullable String xmlRoot(String text) {
        Matcher root = XML_ROOT.matcher(XML_COMMENT.matcher(text).replaceAll(""));
        return root.find() ? root.group(1) : null;
    }

    private static BadInputException unread(String what) {
        return new BadInputException(
                ("The file is %s, which cannot be read. Give an OpenStreetMap extract, GeoJSON, a zipped shapefile,"
                                + " a GeoPackage, FlatGeobuf, CityGML or a table.")
                        .formatted(what));
    }
}
