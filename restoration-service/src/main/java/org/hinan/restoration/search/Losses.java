package org.hinan.restoration.search;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.TravelTimes;

/** The accessibility that is still missing once a set of the sites that matter is repaired. Sets are bit masks. */
final class Losses {
    static final int MAX_SITES = Long.SIZE - 1;

    /** Up to this many sites every set has a slot in an array. */
    private static final int MAX_DIRECT_SITES = 20;

    private static final int MAX_CACHED = 1_000_000;

    private final RestorationModel model;
    private final int[] sites;
    private final double[] direct;
    private final Long2DoubleOpenHashMap cached = new Long2DoubleOpenHashMap();
    private final double wholeGain;
    private long computed;

    /** Bit i stands for {@code sites[i]}. */
    Losses(RestorationModel model, int[] sites) {
        this.model = model;
        this.sites = sites;
        direct = new double[sites.length <= MAX_DIRECT_SITES ? 1 << sites.length : 0];
        Arrays.fill(direct, Double.NaN);
        cached.defaultReturnValue(Double.NaN);
        wholeGain = gain((1L << sites.length) - 1);
    }

    double after(long repaired) {
        double loss = direct.length > 0 ? direct[(int) repaired] : cached.get(repaired);
        if (Double.isNaN(loss)) {
            loss = Math.max(0, wholeGain - gain(repaired));
            if (direct.length > 0) {
                direct[(int) repaired] = loss;
            } else if (cached.size() < MAX_CACHED) {
                cached.put(repaired, loss);
            }
        }
        return loss;
    }

    /** How many sets have been worked out from the travel times, which is the costly part. */
    long computed() {
        return computed;
    }

    private double gain(long repaired) {
        computed++;
        TravelTimes times = model.freshTimes();
        double gain = 0;
        for (long left = repaired; left != 0; left &= left - 1) {
            gain += times.repair(sites[Long.numberOfTrailingZeros(left)]);
        }
        return gain;
    }
}
