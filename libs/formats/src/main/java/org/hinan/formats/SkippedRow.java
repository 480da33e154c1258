package org.hinan.formats;

/**
 * A row that could not be used.
 *
 * @param row the line number in a table, or the feature's number, counted from 1, in GeoJSON
 */
public record SkippedRow(int row, String reason) {}
