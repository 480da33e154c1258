package org.hinan.formats;

import java.util.List;

/** The things in one file. There is at least one, and their ids are unique. */
public record Layer<T>(List<T> items, ReadReport report) {}
