package org.hinan.shelter.crowd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The persons on each link, and the pace that they allow. The pace changes only between steps. */
final class LinkLoads {
    private final Ground ground;
    private final SpeedModel model;
    private final int[] persons;
    private final int[] counted;

    /** By link, the factor and then the loss of {@link SpeedModel}, side by side since they are read together. */
    private final double[] paces;

    private final IntArrayList changed = new IntArrayList();

    LinkLoads(Ground ground, SpeedModel model) {
        this.ground = ground;
        this.model = model;
        persons = new int[ground.linkCount()];
        counted = new int[persons.length];
        paces = new double[2 * persons.length];
        Arrays.setAll(paces, index -> index % 2 == 0 ? 1 : 0);
    }

    void add(int link, int more) {
        persons[link] += more;
        changed.add(link);
    }

    double speed(int link, double freeSpeed) {
        double speed = freeSpeed * paces[2 * link] - paces[2 * link + 1];
        return speed > SpeedModel.LEAST_SPEED ? speed : SpeedModel.LEAST_SPEED;
    }

    /** Sets the pace for the step that begins at a second. */
    void count(int second, Watcher watcher) {
        for (int index = 0; index < changed.size(); index++) {
            int link = changed.getInt(index);
            if (counted[link] != persons[link]) {
                counted[link] = persons[link];
                double density = persons[link] / ground.squareMetres(link);
                paces[2 * link] = model.factor(density);
                paces[2 * link + 1] = model.loss(density);
                watcher.counted(link, persons[link], second);
            }
        }
        changed.clear();
    }
}
