package org.hinan.restoration.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.Timeline;
import org.hinan.restoration.model.WorkList;

/** A way to schedule without a search: whenever a crew is free, it takes the first, by the rule, of the sites that it can reach. */
public enum RuleOfThumb {
    QUICKEST_FIRST,

    /** By the share of the trips that use the link once every repair is done. Of equals, the quickest goes first. */
    BUSIEST_FIRST;

    /** Every open site, in the order in which they start. For s sites and c crews it takes O(s²·c). */
    public WorkList list(RestorationModel model, Progress progress) {
        Timeline timeline = model.newTimeline();
        IntArrayList left = new IntArrayList(model.openSites());
        while (!left.isEmpty()) {
            progress.report(0);
            int chosenCrew = 0;
            int chosenSite = 0;
            double soonest = Double.POSITIVE_INFINITY;
            for (int crew = 0; crew < model.crewCount(); crew++) {
                for (int index = 0; index < left.size() && timeline.freeDay(crew) <= soonest; index++) {
                    int site = left.getInt(index);
                    double start = timeline.startDay(crew, site);
                    if (start < soonest || (start == soonest && precedes(model, crew, site, chosenCrew, chosenSite))) {
                        soonest = start;
                        chosenCrew = crew;
                        chosenSite = site;
                    }
                }
            }
            timeline.add(chosenCrew, chosenSite);
            left.rem(chosenSite);
        }
        return timeline.workList();
    }

    private boolean precedes(RestorationModel model, int crew, int site, int otherCrew, int otherSite) {
        int byTraffic = this == BUSIEST_FIRST
                ? Double.compare(model.usage().traffic(site), model.usage().traffic(otherSite))
                : 0;
        return byTraffic != 0
                ? byTraffic > 0
                : model.problem().days(crew, site) < model.problem().days(otherCrew, otherSite);
    }
}
