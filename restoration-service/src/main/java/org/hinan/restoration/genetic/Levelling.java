package org.hinan.restoration.genetic;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.Repair;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.Schedule;

/**
 * Evens out the crews' work at no cost to the objective. Many sites in a town shorten no trip between places, so a
 * search leaves them with any crew, and one may work for weeks after another has stopped.
 *
 * <p>It offers each site, last first, to the crew that stops soonest, and repeats while that helps. A pass over s sites
 * scores s schedules.
 */
public final class Levelling {
    /** Gains are summed in the order of the repairs, so equal objectives can differ in their last digits. */
    private static final double ROUNDING = 1e-12;

    private Levelling() {}

    /** The chromosome's schedule, or one as good whose work ends sooner. */
    public static Schedule of(RestorationModel model, Chromosome chromosome, Deadline deadline, Progress progress) {
        int[] crews = chromosome.crews();
        int[] order = chromosome.order();
        Schedule best = model.schedule(crews, order);
        double mostObjective = best.objective() * (1 + ROUNDING);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int position = crews.length - 1; position >= 0 && !deadline.passed(); position--) {
                progress.report(1 - (double) position / crews.length);
                int[] triedCrews = movedToEnd(crews, position, soonestFree(best, model.crewCount()));
                int[] triedOrder = movedToEnd(order, position, order[position]);
                Schedule tried = model.schedule(triedCrews, triedOrder);
                if (tried.objective() <= mostObjective && endsSooner(tried, best)) {
                    best = tried;
                    crews = triedCrews;
                    order = triedOrder;
                    improved = true;
                }
            }
        }
        return best;
    }

    /** At the end of the list, a site delays none of its new crew's other work. */
    private static int[] movedToEnd(int[] values, int position, int last) {
        int[] moved = values.clone();
        System.arraycopy(values, position + 1, moved, position, values.length - position - 1);
        moved[values.length - 1] = last;
        return moved;
    }

    private static int soonestFree(Schedule schedule, int crewCount) {
        double[] lastDays = new double[crewCount];
        for (Repair repair : schedule.repairs()) {
            lastDays[repair.crew()] = Math.max(lastDays[repair.crew()], repair.endDay());
        }
        return IntStream.range(0, crewCount)
                .boxed()
                .min(Comparator.comparingDouble(crew -> lastDays[crew]))
                .orElseThrow();
    }

    /** When two crews both end last, no one move lowers the makespan, so the sum of the ends breaks the tie. */
    private static boolean endsSooner(Schedule tried, Schedule best) {
        return tried.makespanDays() < best.makespanDays()
                || (tried.makespanDays() == best.makespanDays() && sumOfEnds(tried) < sumOfEnds(best));
    }

    private static double sumOfEnds(Schedule schedule) {
        return schedule.repairs().stream().mapToDouble(Repair::endDay).sum();
    }
}
