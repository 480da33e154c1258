package org.hinan.restoration.result;

import java.util.List;
import org.hinan.restoration.model.Audit;
import org.hinan.restoration.model.RecoveryPoint;
import org.jspecify.annotations.Nullable;

/**
 * The caller's own schedule, replayed.
 *
 * @param valid whether crews can follow it, and it leaves out nothing that can be repaired
 * @param objective null unless it is valid
 * @param makespan null unless it is valid
 */
public record OwnScheduleVerdict(
        boolean valid,
        List<ScheduleFault> faults,
        @Nullable Double objective,
        @Nullable Double makespan,
        List<RecoveryPoint> recovery) {

    /**
     * A reason why a schedule cannot be followed.
     *
     * @param site an id
     */
    public record ScheduleFault(String site, Audit.Kind kind, String detail) {
        public static ScheduleFault of(String site, Audit.Kind kind) {
            String complaint = switch (kind) {
                case LEFT_OUT -> "can be repaired, and is not in the schedule";
                case LISTED_TWICE -> "is in the schedule twice";
                case WRONG_CREW -> "goes to a crew that cannot do it";
                case TOO_QUICK -> "ends sooner than its crew's repair days allow";
                case CREW_NOT_FREE -> "starts while its crew is at another site, or before that crew's first day";
                case NOT_REACHABLE -> "starts before any open road leads there from its crew's depot";
            };
            return new ScheduleFault(site, kind, "Site '%s' %s.".formatted(site, complaint));
        }
    }
}
