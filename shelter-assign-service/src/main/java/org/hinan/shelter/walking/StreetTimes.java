package org.hinan.shelter.walking;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hinan.network.street.Piece;
import org.hinan.network.task.Cores;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.walk.Access;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.seating.Times;
import org.jspecify.annotations.Nullable;

/**
 * The time of each party's cheapest walk to each shelter, with the price of risk, worked out when it is asked for.
 *
 * <p>A walk leaves the party's link by one of its two ends, so only the walks from those junctions are stored, and many
 * parties share them. There are two exceptions. A shelter on the party's own link has its time noted. A party inside a
 * closure has a row of its own, as if it stood on a junction that nobody shares.
 */
final class StreetTimes implements Times {

    /** The row of a way that is shut. */
    private static final int NO_WAY = 0;

    /** Added to a walk over a ford or the like, so that it is chosen only for want of room. More would cost a float its precision. */
    private static final double LAST_RESORT_METRES = 10_000;

    private final List<List<Origin>> origins;
    private final int shelterCount;
    private final float secondsPerRisk;
    private final float metresPerRisk;
    private final float[] paces;

    /** By party, twice: the row that a way along its link leads to, and what that way takes. */
    private final int[] wayRows;

    private final float[] wayMetres;
    private final float[] wayRisks;

    /** By row, its node, or the complement of the party whose own it is. */
    private final IntArrayList rowOwners = IntArrayList.of(0);

    /** By row and then by shelter. Where risk has no price, there are no risks. */
    private final float[][] metres;

    private final float[][] risks;
    private final @Nullable NextDoor[] nextDoor;
    private float ceiling;

    /** One of a party's times to the shelters on its own link. */
    private record NextDoor(
            int shelter, float seconds, @Nullable NextDoor next) {}

    StreetTimes(WalkGraph streets, List<Party> parties, List<List<Origin>> origins, int shelters, double riskPenalty) {
        this.origins = origins;
        shelterCount = shelters;
        secondsPerRisk = (float) riskPenalty;
        metresPerRisk = (float) PartyWalks.metresPerRisk(riskPenalty);
        paces = new float[parties.size()];
        wayRows = new int[2 * parties.size()];
        wayMetres = new float[wayRows.length];
        wayRisks = new float[wayRows.length];
        nextDoor = new NextDoor[parties.size()];
        int[] rowOfNode = new int[streets.graph().nodeCount()];
        for (int party = 0; party < paces.length; party++) {
            paces[party] = (float) (1 / parties.get(party).speed());
            addWays(party, streets, rowOfNode);
        }
        PartyWalks.requireRoomFor(rowOwners.size() - 1, shelters);
        metres = new float[rowOwners.size()][shelters];
        risks = new float[rowOwners.size()][secondsPerRisk > 0 ? shelters : 0];
        Arrays.fill(metres[NO_WAY], Float.POSITIVE_INFINITY);
    }

    private void addWays(int party, WalkGraph streets, int[] rowOfNode) {
        List<Origin> starts = origins.get(party);
        if (isInTheOpen(party)) {
            int way = 2 * party;
            for (Access access : streets.leaving(starts.get(0).spot())) {
                if (rowOfNode[access.node()] == NO_WAY) {
                    rowOfNode[access.node()] = rowOwners.size();
                    rowOwners.add(access.node());
                }
                wayRows[way] = rowOfNode[access.node()];
                wayMetres[way] = (float) access.piece().length();
                wayRisks[way] = (float) streets.riskOf(access.piece());
                way++;
            }
        } else if (!starts.isEmpty()) {
            wayRows[2 * party] = rowOwners.size();
            rowOwners.add(~party);
        }
    }

    private boolean isInTheOpen(int party) {
        List<Origin> starts = origins.get(party);
        return starts.size() == 1 && starts.get(0).wayOut().isEmpty();
    }

    /** Fills in the times, from one search for each shelter. */
    void measure(List<Destination> destinations, IntFunction<WalksTo> search, Progress progress) {
        Int2ObjectMap<IntArrayList> partiesOnLink = new Int2ObjectOpenHashMap<>();
        destinations.forEach(destination ->
                destination.pieces().forEach(piece -> partiesOnLink.put(piece.link(), new IntArrayList())));
        for (int party = 0; party < paces.length; party++) {
            IntArrayList neighbours = isInTheOpen(party)
                    ? partiesOnLink.get(origins.get(party).get(0).spot().link())
                    : null;
            if (neighbours != null) {
                neighbours.add(party);
            }
        }
        Cores.forEach(shelterCount, progress, shelter -> {
            WalksTo walks = search.apply(shelter);
            measureRows(shelter, walks);
            destinations.get(shelter).pieces().stream()
                    .mapToInt(Piece::link)
                    .distinct()
                    .flatMap(link -> partiesOnLink.get(link).intStream())
                    .forEach(party -> walks.from(origins.get(party)).ifPresent(walk -> note(party, shelter, walk)));
        });
        float longest = (most(metres) + most(wayMetres)) * most(paces);
        ceiling = Math.max(ceiling, longest + secondsPerRisk * (most(risks) + most(wayRisks)));
    }

    private void measureRows(int shelter, WalksTo walks) {
        for (int row = NO_WAY + 1; row < metres.length; row++) {
            int owner = rowOwners.getInt(row);
            double length = Double.POSITIVE_INFINITY;
            double risk = 0;
            if (owner >= 0) {
                length = walks.metresFrom(owner) + surcharge(walks, owner);
                risk = walks.riskFrom(owner);
            } else {
                WalksTo.Walk walk = walks.from(origins.get(~owner)).orElse(null);
                if (walk != null) {
                    length = walk.length() + surcharge(walks, walk.node());
                    risk = walk.risk();
                }
            }
            metres[row][shelter] = (float) length;
            if (secondsPerRisk > 0) {
                risks[row][shelter] = (float) risk;
            }
        }
    }

    private static double surcharge(WalksTo walks, int node) {
        return walks.needsLastResort(node) ? LAST_RESORT_METRES : 0;
    }

    private synchronized void note(int party, int shelter, WalksTo.Walk walk) {
        float seconds = (float) (walk.length() * paces[party] + secondsPerRisk * walk.risk());
        nextDoor[party] = new NextDoor(shelter, seconds, nextDoor[party]);
        ceiling = Math.max(ceiling, seconds);
    }

    /** The greatest value that is finite. */
    private static float most(float[]... rows) {
        float most = 0;
        for (float[] row : rows) {
            for (float value : row) {
                if (value > most && value < Float.POSITIVE_INFINITY) {
                    most = value;
                }
            }
        }
        return most;
    }

    @Override
    public float seconds(int party, int shelter) {
        for (NextDoor noted = nextDoor[party]; noted != null; noted = noted.next()) {
            if (noted.shelter() == shelter) {
                return noted.seconds();
            }
        }
        return byJunctions(party, shelter);
    }

    private float byJunctions(int party, int shelter) {
        int one = 2 * party;
        int other = one + 1;
        float oneMetres = wayMetres[one] + metres[wayRows[one]][shelter];
        float otherMetres = wayMetres[other] + metres[wayRows[other]][shelter];
        if (secondsPerRisk == 0) {
            return Math.min(oneMetres, otherMetres) * paces[party];
        }
        float oneRisk = wayRisks[one] + risks[wayRows[one]][shelter];
        float otherRisk = wayRisks[other] + risks[wayRows[other]][shelter];
        return oneMetres + metresPerRisk * oneRisk <= otherMetres + metresPerRisk * otherRisk
                ? oneMetres * paces[party] + secondsPerRisk * oneRisk
                : otherMetres * paces[party] + secondsPerRisk * otherRisk;
    }

    @Override
    public void row(int party, float[] seconds) {
        if (secondsPerRisk == 0) {
            rowWithoutRisk(party, seconds);
        } else {
            for (int shelter = 0; shelter < shelterCount; shelter++) {
                seconds[shelter] = byJunctions(party, shelter);
            }
        }
        for (NextDoor noted = nextDoor[party]; noted != null; noted = noted.next()) {
            seconds[noted.shelter()] = noted.seconds();
        }
    }

    /** The same sums as {@link #byJunctions}, in a loop that the compiler turns into vector instructions. */
    private void rowWithoutRisk(int party, float[] seconds) {
        float[] one = metres[wayRows[2 * party]];
        float[] other = metres[wayRows[2 * party + 1]];
        float toOne = wayMetres[2 * party];
        float toOther = wayMetres[2 * party + 1];
        float pace = paces[party];
        for (int shelter = 0; shelter < one.length; shelter++) {
            seconds[shelter] = Math.min(toOne + one[shelter], toOther + other[shelter]) * pace;
        }
    }

    @Override
    public float ceiling() {
        return ceiling;
    }
}
