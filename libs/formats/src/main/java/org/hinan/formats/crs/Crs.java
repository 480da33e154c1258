package org.hinan.formats.crs;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/** A coordinate system from which WGS 84 can be reached. */
public final class Crs {

    public static final Crs WGS84 = new Crs("EPSG:4326", "WGS 84", 4326, "+proj=longlat +datum=WGS84");

    private static final int MAX_LENGTH = 32_000;
    private static final Pattern CRS84 = Pattern.compile("(.*[:/])?crs:?84h?|wgs[ _-]?84");
    private static final Pattern CODE =
            Pattern.compile("(?:epsg|esri)(?:[:/][\\d.]*[:/]|\\.xml#|[: ] ?)?(\\d{4,6})(?![\\d.])");

    /** Systems that proj4j, or its copy of the dataset, puts far from where PROJ does. Some are in grads. */
    private static final Set<Integer> MISPLACED = Set.of(
            2155, 2194, 2984, 3140, 3303, 3388, 4055, 4645, 4688, 4807, 4810, 4811, 4816, 4819, 5530, 5641, 5880, 6990,
            6991, 6996, 6997, 26591, 26592, 29100, 29101, 29871, 29872, 29873);

    private final String label;
    private final String title;
    private final int code;
    private final String parameters;
    private final CoordinateReferenceSystem system;

    private Crs(String label, String title, int code, String parameters) {
        this.label = label;
        this.title = title;
        this.code = code;
        this.parameters = parameters;
        if (parameters.contains("NAD27") || parameters.contains("geocent")) {
            throw new BadInputException("it needs a correction grid or a third axis");
        }
        try {
            system = new CRSFactory().createFromParameters(title, parameters);
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException("its projection is not supported", e);
        }
        // proj4j would take an unknown datum for WGS 84, and be hundreds of metres out.
        if (!parameters.contains("towgs84") && !parameters.contains("+datum") && !isEarthCentred()) {
            throw new BadInputException("the shift from its datum to WGS 84 is not known");
        }
    }

    /**
     * Understands an EPSG code, URN or URL, an EPSG name such as {@code JGD2011}, or WKT 1 or 2.
     *
     * @param subject what named the system, for the message
     */
    public static Crs parse(String subject, String text) {
        try {
            return parse(text.replace("\ufeff", "").strip());
        } catch (BadInputException e) {
            throw new BadInputException(
                    ("%s is %s, which cannot be used: %s. Give 'crs' as an EPSG code, such as EPSG:6677, or convert the"
                                    + " file to EPSG:4326.")
                            .formatted(subject, Texts.quote(text), e.getMessage()),
                    e);
        }
    }

    private static Crs parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("it is over %d characters long".formatted(MAX_LENGTH));
        }
        if (text.matches("(?s)\\w+\\s*[\\[(]\\s*[\"A-Z].*")) {
            return fromWkt(WktTranslation.horizontal(Wkt.parse(text)));
        }
        String word = Texts.fold(text);
        if (CRS84.matcher(word).matches()) {
            return new Crs(WGS84.label, WGS84.title, 0, WGS84.parameters);
        }
        // In a compound URN, the first code is the horizontal one.
        Matcher code = CODE.matcher(word.matches("\\d+") ? "epsg:" + word : word);
        return fromCode(code.find() ? Integer.parseInt(code.group(1)) : Epsg.codeOf(word));
    }

    private static Crs fromCode(int code) {
        Epsg.Entry entry = code == WGS84.code ? new Epsg.Entry(WGS84.title, WGS84.parameters) : Epsg.find(code);
        if (entry == null) {
            throw new BadInputException("no such system is known");
        }
        if (MISPLACED.contains(code)) {
            throw new BadInputException("it is not converted reliably");
        }
        return new Crs("EPSG:" + code, entry.title(), code, entry.parameters());
    }

    private static Crs fromWkt(Wkt wkt) {
        if (Epsg.find(wkt.epsgCode()) != null) {
            return fromCode(wkt.epsgCode());
        }
        String title = requireNonNullElse(Texts.name(wkt.name()), "unnamed");
        Crs described = new Crs(title, title, 0, WktTranslation.parameters(wkt));
        // A name is trusted for the label only, and only if the numbers bear it out.

        int code = Epsg.key(title).equals("wgs84") ? WGS84.code : Epsg.codeOf(title);
        Epsg.Entry namesake = Epsg.find(code);
        if (namesake != null && namesake.parameters().matches(".*(towgs84|GRS80|WGS84).*")) {
            Crs named = fromCode(code);
            return Reprojection.agree(described, named, 0.01) ? named : described;
        }
        return described;
    }

    /** The code, such as {@code EPSG:6677}, or failing one the name that the file gives. */
    public String label() {
        return label;
    }

    /** Whether the same numbers, in the order of EPSG, mean the same place in another system. */
    public boolean isSameAs(Crs other) {
        return isNorthFirst() == other.isNorthFirst() && Reprojection.agree(this, other, 1);
    }

    public boolean isProjected() {
        return !parameters.contains("+proj=longlat");
    }

    /**
     * Whether EPSG lists north before east, as it does for degrees and for Japan's plane zones, where X is the northing.
     * GML and surveyors' tables follow that order. Shapefiles, GeoJSON, GeoPackage and FlatGeobuf always put east first.
     */
    public boolean isNorthFirst() {
        return code != 0 && (!isProjected() || Epsg.isNorthingFirst(code));
    }

    /** What the user should know about the accuracy of the way to WGS 84. */
    @Nullable
    String caveat() {
        if (!isShifted()) {
            return null;
        }
        double[] shift = system.getDatum().getTransformToWGS84();
        boolean tokyo = Math.abs(shift[0] + 147) < 2 && Math.abs(shift[1] - 507) < 2;
        return tokyo
                ? "Positions were moved from the Tokyo datum to WGS 84, by about 450 m in Tokyo. One shift serves all of"
                        + " Japan, so they can be about 10 m out on the main islands, and far more on remote ones."
                : "Positions were moved from the datum of %s to WGS 84 by one average shift, and can be some metres out, or for some old datums over 100 m."
                        .formatted(this);
    }

    /** Whether its numbers are already longitudes and latitudes that serve as WGS 84. */
    boolean isPlainDegrees() {
        return !isProjected() && !isShifted() && !parameters.contains("+pm=");
    }

    CoordinateReferenceSystem system() {
        return system;
    }

    private boolean isShifted() {
        int type = system.getDatum().getTransformType();
        return type == Datum.TYPE_3PARAM || type == Datum.TYPE_7PARAM;
    }

    /** Datums on the ellipsoid of GPS lie within a metre or two of WGS 84. */
    private boolean isEarthCentred() {
        Ellipsoid ellipsoid = system.getDatum().getEllipsoid();
        return parameters.contains("@null")
                || (Math.abs(ellipsoid.getA() - Ellipsoid.WGS84.getA()) < 1
                        && Math.abs(ellipsoid.getB() - Ellipsoid.WGS84.getB()) < 1);
    }

    @Override
    public String toString() {
        return label.equals(title) ? Texts.quote(title) : "%s (%s)".formatted(label, title);
    }
}
