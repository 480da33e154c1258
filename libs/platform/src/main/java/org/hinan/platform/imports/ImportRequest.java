package org.hinan.platform.imports;

import org.hinan.formats.ReadOptions;

/**
 * The stored request of an import job.
 *
 * @param layer the last part of the path
 */
public record ImportRequest(String layer, boolean dryRun, ReadOptions options) {}
