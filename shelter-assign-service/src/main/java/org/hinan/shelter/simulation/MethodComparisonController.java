package org.hinan.shelter.simulation;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.Areas;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Crowds")
@RestController
@RequestMapping("/api/v1")
class MethodComparisonController {

    private final Comparer comparer;
    private final Reports reports;
    private final Areas areas;
    private final Jobs jobs;

    MethodComparisonController(Comparer comparer, Reports reports, Areas areas, Jobs jobs) {
        this.comparer = comparer;
        this.reports = reports;
        this.areas = areas;
        this.jobs = jobs;
    }

    /** Makes and stores a plan by each method, and simulates each at several compliances, beside having no plan. */
    @Requires(Role.PLANNER)
    @PostMapping("/areas/{area}/scenarios/{scenario}/comparisons")
    CompletableFuture<ResponseEntity<Job<ComparisonReport>>> compareMethods(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody ComparisonRequest request,
            JobCall call) {
        comparer.requirePossible(area, scenario, request);
        return jobs.submit(Comparer.KIND, request, call);
    }

    /** Lists an area's comparisons, newest first. */
    @Requires(Role.VIEWER)
    @GetMapping("/areas/{area}/comparisons")
    Items<ComparisonReport> listComparisons(@PathVariable String area, Page page) {
        areas.require(area);
        return reports.of(Reports.Shelf.COMPARISONS, area, page);
    }

    /**
     * Gives a comparison's result.
     *
     * @param id the comparison's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/comparisons/{id}")
    ComparisonReport getComparison(@PathVariable String id) {
        return reports.require(Reports.Shelf.COMPARISONS, id);
    }

    /**
     * Lists a comparison's rows without their curves, as JSON or CSV.
     *
     * @param id the comparison's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/comparisons/{id}/rows")
    Items<ComparisonReport.ComparisonLine> listComparisonRows(@PathVariable String id, Page page) {
        List<ComparisonReport.ComparisonLine> lines = reports.require(Reports.Shelf.COMPARISONS, id).rows().stream()
                .map(ComparisonReport.ComparisonRow::withoutCurve)
                .toList();
        return page.items(lines, ComparisonReport.ComparisonLine.class);
    }
}
