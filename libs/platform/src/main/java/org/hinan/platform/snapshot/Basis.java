package org.hinan.platform.snapshot;

import org.hinan.network.scenario.RiskModel;
import org.hinan.network.town.Hazard;

/**
 * What an answer was worked out from.
 *
 * @param revision of the scenario; it grows with each change to the roads, the risk map or the closures
 */
public record Basis(String area, String scenario, long revision, RiskModel model, Hazard hazard) {}
