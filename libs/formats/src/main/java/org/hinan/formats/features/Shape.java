package org.hinan.formats.features;

/** The kind of geometry that a layer of a file holds. */
public enum Shape {
    POINTS,
    LINES,
    POLYGONS,
    /** Several kinds, or the file does not say. */
    MIXED
}
