package org.hinan.formats.source;

/** A format that is read. */
public enum Format {
    OSM_PBF("OSM PBF"),
    OSM_XML("OSM XML"),
    OVERPASS_JSON("Overpass JSON"),
    GEOJSON("JSON"),
    SHAPEFILE("a zipped shapefile"),
    GEOPACKAGE("a GeoPackage"),
    FLATGEOBUF("FlatGeobuf"),
    CITYGML("CityGML"),
    XLSX("an Excel workbook"),
    JSON("JSON"),
    CSV("plain text");

    private final String title;

    Format(String title) {
        this.title = title;
    }

    /** What a file looks like when it is taken for this format, in words for a message. */
    public String title() {
        return title;
    }

    public boolean isOsm() {
        return this == OSM_PBF || this == OSM_XML || this == OVERPASS_JSON;
    }
}
