package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.scenario.LinkRisk;
import org.jspecify.annotations.Nullable;

/** A stored {@link LinkRisk}. */
@Entity
@Table(name = "link_risk")
@IdClass(LinkRiskRow.Key.class)
public class LinkRiskRow {

    @Id
    private String areaId;

    @Id
    private String scenarioId;

    @Id
    private int linkSeq;

    private int debrisCount;
    private @Nullable Double blockProbability;
    private double risk;
    private boolean impassable;
    private int[] reachBuildings;
    private double[] reachStarts;
    private double[] reachEnds;
    private double[] reachRisks;

    /** The primary key. */
    public record Key(String areaId, String scenarioId, int linkSeq) implements Serializable {}

    protected LinkRiskRow() {}

    public LinkRiskRow(Key key, LinkRisk link) {
        areaId = key.areaId();
        scenarioId = key.scenarioId();
        linkSeq = key.linkSeq();
        debrisCount = link.debrisCount();
        blockProbability = link.blockProbability();
        risk = link.risk();
        impassable = link.impassable();
        reachBuildings =
                link.reaches().stream().mapToInt(LinkRisk.Reach::building).toArray();
        reachStarts = link.reaches().stream().mapToDouble(LinkRisk.Reach::start).toArray();
        reachEnds = link.reaches().stream().mapToDouble(LinkRisk.Reach::end).toArray();
        reachRisks = link.reaches().stream().mapToDouble(LinkRisk.Reach::risk).toArray();
    }

    public int linkSeq() {
        return linkSeq;
    }

    public LinkRisk toLinkRisk() {
        List<LinkRisk.Reach> reaches = IntStream.range(0, reachBuildings.length)
                .mapToObj(index -> new LinkRisk.Reach(
                        reachBuildings[index], reachStarts[index], reachEnds[index], reachRisks[index]))
                .toList();
        return new LinkRisk(debrisCount, blockProbability, risk, impassable, reaches);
    }
}
