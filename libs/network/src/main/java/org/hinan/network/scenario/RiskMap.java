package org.hinan.network.scenario;

import java.util.List;

/**
 * The risk of every link under one set of parameters.
 *
 * @param links by link number
 */
public record RiskMap(ScenarioParameters parameters, RiskInputs inputs, List<LinkRisk> links) {}
