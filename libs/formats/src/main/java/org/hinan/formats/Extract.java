package org.hinan.formats;

import java.util.List;
import org.hinan.network.town.Building;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Link;

/** What an OpenStreetMap extract holds. It has at least one link. */
public record Extract(List<Link> links, List<Building> buildings, List<Landmark> landmarks, ReadReport report) {}
