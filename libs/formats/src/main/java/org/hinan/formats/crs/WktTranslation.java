package org.hinan.formats.crs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/**
 * Turns WKT that carries no usable code into PROJ parameters. A method or parameter that is not understood is refused,
 * since leaving it out would move every position.
 */
final class WktTranslation {

    private static final double DEGREE_RADIANS = Math.PI / 180;

    private static final Map<String, String> METHODS = byAlias(
            "tmerc transversemercator gausskruger",
            "lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp lambertconicconformal1sp"
                    + " lambertconicconformal2sp",
            "aea albers albersconicequalarea albersequalarea",
            "laea lambertazimuthalequalarea",
            "sterea doublestereographic obliquestereographic",
            "cass cassini cassinisoldner",
            "somerc hotineobliquemercatorazimuthcenter hotineobliquemercatorvariantb",
            "merc mercatorauxiliarysphere popularvisualisationpseudomercator");

    private static final Map<String, String> PARAMETERS = byAlias(
            "x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre",
            "y_0 falsenorthing northingatfalseorigin northingatprojectioncentre",
            "k_0 scalefactor scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre",
            "lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin"
                    + " longitudeoffalseorigin longitudeofprojectioncentre",
            "lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin"
                    + " latitudeofprojectioncentre",
            "lat_1 standardparallel1 latitudeof1ststandardparallel",
            "lat_2 standardparallel2 latitudeof2ndstandardparallel",
            "alpha azimuth azimuthofinitialline azimuthatprojectioncentre",
            "gamma rectifiedgridangle anglefromrectifiedtoskewgrid",
            "sphere auxiliaryspheretype");

    private WktTranslation() {}

    /** The node that gives positions on the ground, without heights or a bound transformation. */
    static Wkt horizontal(Wkt root) {
        boolean wraps = root.is("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS");
        return wraps && !root.children().isEmpty() ? horizontal(root.children().get(0)) : root;
    }

    static String parameters(Wkt system) {
        if (system.is("PROJCS", "PROJCRS", "PROJECTEDCRS")) {
            return projected(system);
        }
        if (!system.is("GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS")) {
            throw new BadInputException("it is neither geographic nor projected");
        }
        return "+proj=longlat " + datum(system);
    }

    private static String projected(Wkt system) {
        Wkt conversion = requireNonNullElse(system.child("CONVERSION"), system);
        String methodName = conversion.required("PROJECTION", "METHOD").name();
        String method = METHODS.get(Epsg.key(methodName));
        double unitMetres = system.unit(1);
        Map<String, Double> values = values(conversion, unitMetres);
        if (method == null || !fits(method, values) || unitMetres <= 0) {
            throw new BadInputException(
                    "its projection %s is read only by EPSG code".formatted(Texts.quote(methodName)));
        }
        if (method.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        }
        values.keySet().removeAll(List.of("alpha", "gamma", "sphere"));
        StringBuilder text = new StringBuilder("+proj=" + method);
        values.forEach(
                (name, value) -> text.append(" +").append(name).append('=').append(plain(value)));
        String datum = method.equals("merc")
                ? "+a=6378137 +b=6378137 +nadgrids=@null"
                : datum(system.required("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS"));
        return text + " +to_meter=" + plain(unitMetres) + " " + datum;
    }

    /** Of the oblique Mercators only the Swiss kind is translated, and of the plain ones only that of web maps. */
    private static boolean fits(String method, Map<String, Double> values) {
        return switch (method) {
            case "somerc" -> values.getOrDefault("alpha", 0.0) == 90 && values.getOrDefault("gamma", 90.0) == 90;
            case "merc" -> values.getOrDefault("sphere", 0.0) == 0 && values.getOrDefault("lat_1", 0.0) == 0;
            default -> !values.containsKey("alpha");
        };
    }

    /** The projection's parameters, in metres and degrees. */
    private static Map<String, Double> values(Wkt conversion, double unitMetres) {
        Map<String, Double> values = new TreeMap<>();
        for (Wkt parameter : conversion.children()) {
            if (parameter.is("PARAMETER")) {
                String name = PARAMETERS.get(Epsg.key(parameter.name()));
                if (name == null) {
                    throw new BadInputException(
                            "its parameter %s is not known".formatted(Texts.quote(parameter.name())));
                }
                double scale = switch (name) {
                    case "x_0", "y_0" -> parameter.unit(unitMetres);
                    case "k_0", "sphere" -> parameter.unit(1);
                    default -> isDegrees(parameter) ? 1 : parameter.unit(DEGREE_RADIANS) / DEGREE_RADIANS;
                };
                values.put(name, parameter.number(1) * scale);
            }
        }
        return values;
    }

    private static String datum(Wkt geographic) {
        Wkt meridian = geographic.child("PRIMEM");
        if ((meridian != null && meridian.number(1) != 0) || !isDegrees(geographic)) {
            throw new BadInputException("it is not in degrees from Greenwich, and so is read only by EPSG code");
        }
        Wkt datum = geographic.required("DATUM", "ENSEMBLE", "GEODETICDATUM");
        Wkt ellipsoid = datum.required("SPHEROID", "ELLIPSOID");
        double radiusMetres = ellipsoid.number(1) * ellipsoid.unit(1);
        double inverseFlattening = ellipsoid.number(2);
        double polarMetres = inverseFlattening == 0 ? radiusMetres : radiusMetres * (1 - 1 / inverseFlattening);
        String shape = "+a=%s +b=%s".formatted(plain(radiusMetres), plain(polarMetres));
        Wkt shift = datum.child("TOWGS84");
        if (shift != null) {
            return IntStream.range(0, shift.values().size())
                    .mapToObj(i -> plain(shift.number(i)))
                    .collect(Collectors.joining(",", shape + " +towgs84=", ""));
        }
        return requireNonNullElse(Epsg.datum(datum.name(), geographic.name()), shape);
    }

    private static boolean isDegrees(Wkt node) {
        return Math.abs(node.unit(DEGREE_RADIANS) / DEGREE_RADIANS - 1) < 1e-6;
    }

    /** proj4j would take the E of an exponent for "east". */
    private static String plain(double value) {
        if (!Double.isFinite(value)) {
            throw new BadInputException("its WKT has a number out of range");
        }
        return BigDecimal.valueOf(value).toPlainString();
    }

    /** Each line is a name in PROJ, then what WKT calls it. */
    private static Map<String, String> byAlias(String... lines) {
        Map<String, String> names = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" ", -1));
            words.subList(1, words.size()).forEach(alias -> names.put(alias, words.get(0)));
        }
        return Map.copyOf(names);
    }
}
