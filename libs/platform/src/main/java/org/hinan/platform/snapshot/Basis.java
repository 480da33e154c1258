package org.hinan.platform.snapshot;

import org.hinan.network.scenario.RiskModel;
import org.hinan.network.town.Hazard;

/**
 * What an answer was worked out from.
 *
 * @param area an id
 * @param scenario an id
 * @param revision of the scenario; it grows with each change to the roads, the risk map or the closures
 * @param model which sets the unit of risk
 * @param hazard which selects the shelters that count
 */
public record Basis(String area, String scenario, long revision, RiskModel model, Hazard hazard) {}
