package org.hinan.restoration.model;

/** One crew's work on one site. Both are indexes into the problem's lists, and days count from 0. */
public record Repair(int crew, int site, double startDay, double endDay) {}
