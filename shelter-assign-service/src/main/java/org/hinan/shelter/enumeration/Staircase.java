package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/** Points of which none is as low as another in both coordinates. So x rises along it, and y falls. */
final class Staircase {
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();

    /** Adds a point unless one here is as low in both, and returns whether it did. */
    boolean offer(double x, double y) {
        int found = Arrays.binarySearch(xs.elements(), 0, xs.size(), x);
        int place = found >= 0 ? found : -found - 1;
        int rival = found >= 0 ? found : place - 1;
        if (rival >= 0 && ys.getDouble(rival) <= y) {
            return false;
        }
        int end = place;
        while (end < ys.size() && ys.getDouble(end) >= y) {
            end++;
        }
        xs.removeElements(place, end);
        ys.removeElements(place, end);
        xs.add(place, x);
        ys.add(place, y);
        return true;
    }
}
