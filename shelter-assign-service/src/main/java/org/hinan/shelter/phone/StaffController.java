package org.hinan.shelter.phone;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.network.town.Shelter;
import org.hinan.platform.access.Caller;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.shelter.layers.ShelterProperties;
import org.hinan.shelter.layers.ShelterReport;
import org.hinan.shelter.layers.ShelterReports;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Shelter plans")
@RestController
@RequestMapping("/api/v1/areas/{area}")
class StaffController {
    private final ShelterReports reports;
    private final Redirects redirects;
    private final Purges purges;

    StaffController(ShelterReports reports, Redirects redirects, Purges purges) {
        this.reports = reports;
        this.redirects = redirects;
        this.purges = purges;
    }

    /**
     * Reports a shelter's status, occupancy or capacity, or corrects any other field. Those on their way there are moved if it
     * no longer takes them.
     *
     * @param id the shelter's id
     */
    @Requires(Role.REPORTER)
    @PatchMapping("/shelters/{id}")
    ShelterProperties reportShelter(
            @PathVariable String area, @PathVariable String id, @RequestBody ShelterReport report, Caller caller) {
        if (report.corrects()) {
            caller.require(Role.PLANNER);
        }
        ShelterProperties shelter = reports.take(area, id, report);
        if (report.status() == Shelter.Status.CLOSED || report.corrects()) {
            redirects.sweep(area);
        }
        return shelter;
    }

    /**
     * Removes a shelter with what was reported of it, and moves those who were on their way there.
     *
     * @param id the shelter's id
     */
    @Requires(Role.PLANNER)
    @DeleteMapping("/shelters/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteShelter(@PathVariable String area, @PathVariable String id) {
        reports.remove(area, id);
        redirects.sweep(area);
    }

    /** Deletes every registration with its hold, and the seats and routes of the plans made from them. Occupancy stays. */
    @Requires(Role.PLANNER)
    @DeleteMapping("/people/registered")
    Purges.Purged purgeEvacuees(@PathVariable String area) {
        return purges.all(area);
    }
}
