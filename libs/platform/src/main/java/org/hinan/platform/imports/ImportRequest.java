package org.hinan.platform.imports;

import org.hinan.formats.ReadOptions;

/**
 * The stored request of an import job.
 *
 * @param layer the last part of the path
 * @param add whether the file is added to the layer, and does not replace it
 */
public record ImportRequest(String layer, boolean add, boolean dryRun, ReadOptions options) {}
