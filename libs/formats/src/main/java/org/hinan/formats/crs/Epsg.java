package org.hinan.formats.crs;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The EPSG dataset, as proj4j ships it. It is loaded on first use. */
final class Epsg {

    /** A system's name and its PROJ parameters. */
    record Entry(String title, String parameters) {}

    private static final Pattern DEFINITION = Pattern.compile("<(\\d+)> (.*?)\\s*<>");
    private static final Pattern ALL_BUT_DATUM = Pattern.compile("\\+(proj|no_defs|pm)\\S*");
    private static final Set<String> NORTHING_FIRST_AXES = Set.of("4500", "4530", "4531", "4532", "4533", "4534");

    /** The dataset has only a Molodensky-Badekas shift for Korean 1985, which PROJ parameters cannot hold. */
    private static final String KOREAN_1985_SHIFT = " +towgs84=-115.8,474.99,674.11,1.16,-2.31,-1.63,6.43";

    private static final Map<Integer, Entry> ENTRIES = entries();

    private Epsg() {}

    static @Nullable Entry find(int code) {
        // Newer than the dataset: Japan's plane zones I to XIII with heights, as PLATEAU uses them.
        if (code >= 10162 && code <= 10174) {
            return ENTRIES.get(code - 10162 + 6669);
        }
        return ENTRIES.get(code == 900913 || code == 102100 ? 3857 : code);
    }

    /** The code of the system with a name, whatever its case and punctuation, or 0. */
    static int codeOf(String title) {
        // JGD2024 changed heights only, and EPSG gives it the codes of JGD2011.
        String wanted = key(title).replace("jgd2024", "jgd2011");
        return ENTRIES.entrySet().stream()
                .filter(entry -> key(entry.getValue().title()).equals(wanted)
                        && !entry.getValue().parameters().contains("geocent"))
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(0);
    }

    /** The PROJ parameters of the ellipsoid and shift of a datum, given its name and that of its system. */
    static @Nullable String datum(String datumName, String systemName) {
        int code = codeOf(systemName);
        for (CSVRecord row : table("gcs.csv")) {
            if (key(row.get("DATUM_NAME")).equals(key(datumName))
                    && row.get("DEPRECATED").equals("0")) {
                code = Integer.parseInt(row.get("COORD_REF_SYS_CODE"));
                break;
            }
        }
        Entry entry = find(code);
        return entry == null || !entry.parameters().contains("longlat")
                ? null
                : ALL_BUT_DATUM.matcher(entry.parameters()).replaceAll("").strip();
    }

    /** Whether EPSG lists a projected system's northing before its easting. */
    static boolean isNorthingFirst(int code) {
        Entry entry = find(code);
        if (entry == null || entry.title().contains("Japan Plane")) {
            return entry != null;
        }
        return table("pcs.csv").stream()
                .anyMatch(row -> row.get(0).equals(String.valueOf(code))
                        && NORTHING_FIRST_AXES.contains(row.get("COORD_SYS_CODE")));
    }

    /** A name in lower case, without punctuation, ESRI's prefixes or the century, since WGS_1984 is WGS 84. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^(gcs|d)_", "").replaceAll("[^a-z0-9+]|19(?=\\d\\d)", "");
    }

    private static Map<Integer, Entry> entries() {
        Map<Integer, Entry> entries = new HashMap<>();
        try (BufferedReader in = open("nad/epsg")) {
            String title = "";
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Matcher definition = DEFINITION.matcher(line);
                if (definition.matches()) {
                    String parameters = definition.group(2).replaceAll(" \\+(vunits|geoidgrids)\\S*", "");
                    boolean korean = title.startsWith("Korean 1985") && !parameters.contains("towgs84");
                    entries.put(
                            Integer.valueOf(definition.group(1)),
                            new Entry(title, korean ? parameters + KOREAN_1985_SHIFT : parameters));
                } else if (line.startsWith("# ")) {
                    title = line.substring(2);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    private static List<CSVRecord> table(String name) {
        try (BufferedReader in = open(name)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedReader open(String name) {
        InputStream in = requireNonNull(Epsg.class.getResourceAsStream("/proj4/" + name), name);
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
}
