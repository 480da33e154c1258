package org.hinan.shelter.guide;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import org.hinan.shelter.plan.Seat;

/** The parties of a plan that stand on one spot. A crowd is split by giving them different shelters or routes. */
final class Stand {
    private static final double GOLDEN_SHARE = 0.6180339887498949;

    private final List<Seat> plan;
    private final int[] seats;

    /** The persons with a shelter, up to and including each of the seats. */
    private final long[] persons;

    private final boolean overflows;
    private final AtomicLong dealt = new AtomicLong();

    Stand(List<Seat> plan, int[] seats) {
        this.plan = plan;
        this.seats = seats;
        persons = Arrays.stream(seats)
                .mapToLong(seat ->
                        plan.get(seat).shelter() == null ? 0 : plan.get(seat).size())
                .toArray();
        for (int index = 1; index < persons.length; index++) {
            persons[index] += persons[index - 1];
        }
        overflows = Arrays.stream(seats).anyMatch(seat -> plan.get(seat).shelter() == null);
    }

    /** Whether the plan left anyone here without room. */
    boolean overflows() {
        return overflows;
    }

    /** Those here who go to one shelter. */
    Stand toward(String shelter) {
        return new Stand(
                plan,
                Arrays.stream(seats)
                        .filter(seat -> shelter.equals(plan.get(seat).shelter()))
                        .toArray());
    }

    OptionalInt seatOf(String person) {
        return Arrays.stream(seats)
                .filter(seat -> plan.get(seat).person().equals(person))
                .findFirst();
    }

    /** The seat that a number falls on, if any here has a shelter. Each has a chance in proportion to its size. */
    OptionalInt draw(long number) {
        if (total() == 0) {
            return OptionalInt.empty();
        }
        long person = Math.floorMod(number, total());
        int low = 0;
        int high = seats.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (persons[middle] > person) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return OptionalInt.of(seats[low]);
    }

    /**
     * The next seat in turn. A stride near the golden section keeps the first few comers in proportion, and one with no
     * factor in common with the total meets every planned person once in a round.
     */
    OptionalInt deal() {
        long total = Math.max(1, total());
        long stride = Math.round(total * GOLDEN_SHARE);
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(total)).equals(BigInteger.ONE)) {
            stride++;
        }
        return draw(dealt.getAndIncrement() % total * stride);
    }

    private long total() {
        return persons.length == 0 ? 0 : persons[persons.length - 1];
    }
}
