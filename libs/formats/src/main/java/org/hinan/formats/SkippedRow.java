package org.hinan.formats;

/**
 * A row that could not be used.
 *
 * @param row the line number in a table, or the number of the feature or the JSON object, counted from 1
 */
public record SkippedRow(int row, String reason) {}
