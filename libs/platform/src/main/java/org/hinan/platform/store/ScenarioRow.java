package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.ScenarioParameters;
import tools.jackson.databind.json.JsonMapper;

/** A risk model over an area, with the revisions by which replicas know that their copy of it is current. */
@Entity
@Table(name = "scenario")
@IdClass(ScenarioRow.Key.class)
public class ScenarioRow {

    @Id
    private String areaId;

    @Id
    private String id;

    private String parameters;
    private String inputs;
    private long riskRevision;
    private long revision;

    /** The primary key. */
    public record Key(String areaId, String id) implements Serializable {}

    protected ScenarioRow() {}

    /** A scenario with a new risk map. */
    public ScenarioRow(Key key, ScenarioParameters parameters, RiskInputs inputs, long revision, JsonMapper json) {
        areaId = key.areaId();
        id = key.id();
        this.parameters = json.writeValueAsString(parameters);
        this.inputs = json.writeValueAsString(inputs);
        riskRevision = revision;
        this.revision = revision;
    }

    /** Records a change that leaves the risk map as it is. */
    public void revise(long newRevision) {
        revision = newRevision;
    }

    public String id() {
        return id;
    }

    public ScenarioParameters parameters(JsonMapper json) {
        return json.readValue(parameters, ScenarioParameters.class);
    }

    public RiskInputs inputs(JsonMapper json) {
        return json.readValue(inputs, RiskInputs.class);
    }

    public long riskRevision() {
        return riskRevision;
    }

    public long revision() {
        return revision;
    }
}
