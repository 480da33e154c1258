package org.hinan.shelter.districtplan;

import java.util.List;
import org.hinan.shelter.districts.Fault;

/**
 * A rule that a plan breaks, or that no plan can meet.
 *
 * @param districts the ids of those concerned
 * @param shelters the ids of those concerned
 */
public record PlanFault(Fault.Kind kind, List<String> districts, List<String> shelters, String detail) {
    static List<PlanFault> of(List<Fault> faults, Roster roster) {
        return faults.stream()
                .map(fault -> new PlanFault(
                        fault.kind(),
                        fault.districts().stream().map(roster::districtId).toList(),
                        fault.shelters().stream().map(roster::shelterId).toList(),
                        fault.detail()))
                .toList();
    }
}
