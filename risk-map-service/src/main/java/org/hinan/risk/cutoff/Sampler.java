package org.hinan.risk.cutoff;

import static org.hinan.risk.cutoff.Stretches.SHELTER;

import java.util.Arrays;
import org.hinan.network.graph.DisjointSets;

/** Plays out earthquakes one after another, and tallies them. An island is a set of nodes that stay joined in one. */
final class Sampler {

    private static final int END = -1;

    private final DebrisGraph graph;
    private final Residents residents;
    private final Tally tally;
    private final DisjointSets sets;
    private final int[] blockedEdges;
    private final long[] cutOffByDistrict;

    /** For each island, a linked list of its keys: the buildings whose debris alone parts it from a shelter. */
    private final int[] firstKeys;

    private final int[] nextKeys;
    private final int[] keyBuildings;
    private int keyCount;

    /** The last visit at which a building was credited, so that a door between two islands counts once. */
    private final long[] creditedAt;

    private long visit;

    Sampler(DebrisGraph graph, Residents residents, int districtCount) {
        this.graph = graph;
        this.residents = residents;
        int buildingCount = residents.groupOfBuilding.length;
        tally = new Tally(residents.persons.length, buildingCount, districtCount);
        sets = new DisjointSets(graph.nodeCount());
        blockedEdges = new int[graph.tails.length];
        cutOffByDistrict = new long[districtCount + 1];
        firstKeys = new int[graph.nodeCount()];
        nextKeys = new int[graph.tails.length];
        keyBuildings = new int[graph.tails.length];
        creditedAt = new long[buildingCount];
    }

    Tally tally() {
        return tally;
    }

    void play(Draws draws) {
        int blockedCount = shake(draws);
        int[] islands = sets.roots();
        findKeys(islands, blockedCount);
        Arrays.fill(cutOffByDistrict, 0);
        for (int group = 0; group < residents.persons.length; group++) {
            if (!reachesShelter(group, islands)) {
                countCutOff(group, islands);
            }
        }
        tally.addSample(cutOffByDistrict);
    }

    /** Joins the nodes across open edges, lists the blocked ones, and returns how many those are. */
    private int shake(Draws draws) {
        sets.separateAll();
        int blockedCount = 0;
        for (int edge = 0; edge < graph.tails.length; edge++) {
            if (draws.of(graph.buildings[edge]) < graph.probabilities[edge]) {
                blockedEdges[blockedCount++] = edge;
            } else {
                sets.join(graph.tails[edge], graph.heads[edge]);
            }
        }
        return blockedCount;
    }

    private void findKeys(int[] islands, int blockedCount) {
        Arrays.fill(firstKeys, END);
        keyCount = 0;
        int start = 0;
        while (start < blockedCount) {
            int building = graph.buildings[blockedEdges[start]];
            int end = start + 1;
            while (end < blockedCount && graph.buildings[blockedEdges[end]] == building) {
                end++;
            }
            reopen(building, start, end, islands);
            start = end;
        }
    }

    /** Spreads out from the shelters over one building's blocked edges, since one island may lead to another. */
    private void reopen(int building, int start, int end, int[] islands) {
        int keysBefore;
        do {
            keysBefore = keyCount;
            for (int index = start; index < end; index++) {
                int tail = islands[graph.tails[blockedEdges[index]]];
                int head = islands[graph.heads[blockedEdges[index]]];
                boolean tailFreed = isFreedBy(building, tail);
                if (tailFreed != isFreedBy(building, head)) {
                    int island = tailFreed ? head : tail;
                    keyBuildings[keyCount] = building;
                    nextKeys[keyCount] = firstKeys[island];
                    firstKeys[island] = keyCount++;
                }
            }
        } while (keyCount > keysBefore && end - start > 1);
    }

    /** Holds only for the building being reopened, whose key is the newest in any list that has it. */
    private boolean isFreedBy(int building, int island) {
        return island == SHELTER || (firstKeys[island] != END && keyBuildings[firstKeys[island]] == building);
    }

    private boolean reachesShelter(int group, int[] islands) {
        for (int slot = residents.firstNodes[group]; slot < residents.firstNodes[group + 1]; slot++) {
            if (islands[residents.nodes[slot]] == SHELTER) {
                return true;
            }
        }
        return false;
    }

    private void countCutOff(int group, int[] islands) {
        long persons = residents.persons[group];
        tally.timesCutOffByGroup[group]++;
        cutOffByDistrict[cutOffByDistrict.length - 1] += persons;
        if (residents.districts[group] != Outlines.NONE) {
            cutOffByDistrict[residents.districts[group]] += persons;
        }
        visit++;
        for (int slot = residents.firstNodes[group]; slot < residents.firstNodes[group + 1]; slot++) {
            for (int key = firstKeys[islands[residents.nodes[slot]]]; key != END; key = nextKeys[key]) {
                if (creditedAt[keyBuildings[key]] != visit) {
                    creditedAt[keyBuildings[key]] = visit;
                    tally.personsFreedByBuilding[keyBuildings[key]] += persons;
                }
            }
        }
    }
}
