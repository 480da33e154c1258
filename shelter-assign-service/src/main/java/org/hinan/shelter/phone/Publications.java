package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.network.task.Words;
import org.hinan.network.town.Shelter;
import org.hinan.platform.audit.Action;
import org.hinan.platform.audit.AuditLog;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.districtplan.DistrictPlan;
import org.hinan.shelter.districtplan.DistrictPlans;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.guide.Terms;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.Assignments;
import org.hinan.shelter.plan.Notes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Which plan is published in each area. */
@Service
class Publications {

    private final JdbcClient database;
    private final AuditLog audit;
    private final Areas areas;
    private final Assignments assignments;
    private final DistrictPlans districtPlans;

    Publications(
            JdbcClient database, Areas areas, Assignments assignments, DistrictPlans districtPlans, AuditLog audit) {
        this.audit = audit;
        this.districtPlans = districtPlans;
        this.database = database;
        this.areas = areas;
        this.assignments = assignments;
    }

    @Transactional
    Publication publish(String area, PublicationRequest request) {
        areas.lock(area);
        remove(area);
        Terms plan = termsOf(area, request);
        List<PublicationRequest.Weakness> weaknesses = Stream.of(PublicationRequest.Weakness.values())
                .filter(weakness -> weakness.isIn(plan))
                .toList();
        if (!requireNonNullElse(request.confirm(), List.<PublicationRequest.Weakness>of())
                .containsAll(weaknesses)) {
            throw ApiException.unprocessable(
                            "The plan was not published, because %s. To publish it all the same, add \"confirm\": [%s]."
                                    .formatted(
                                            weaknesses.stream()
                                                    .map(PublicationRequest.Weakness::explanation)
                                                    .collect(Collectors.joining(", and ")),
                                            weaknesses.stream()
                                                    .map(weakness -> '"' + Words.of(weakness) + '"')
                                                    .collect(Collectors.joining(", "))))
                    .with("confirm", weaknesses);
        }
        Publication publication = new Publication(
                request.assignment(),
                request.districtPlan(),
                request.index(),
                requireNonNullElse(request.drill(), false),
                Timestamps.now());
        database.sql(
                        "insert into publication (area_id, assignment_id, district_plan_id, plan_index, drill, published_at, revision) values (?, ?, ?, ?, ?, ?, ?)")
                .param(area)
                .param(publication.assignment())
                .param(publication.districtPlan())
                .param(publication.index())
                .params(publication.drill(), Timestamps.toSql(publication.publishedAt()), areas.nextRevision())
                .update();
        audit.record(
                area, Action.PLAN_PUBLISHED, requireNonNullElse(request.assignment(), request.districtPlan()), request);
        return publication;
    }

    private Terms termsOf(String area, PublicationRequest request) {
        String id = request.districtPlan();
        if (id == null) {
            String assignment = requireNonNull(request.assignment());
            return assignments
                    .find(assignment)
                    .map(Terms::of)
                    .filter(terms -> terms.basis().area().equals(area))
                    .orElseThrow(() -> notOf(area, "assignment", assignment));
        }
        DistrictPlan plan = districtPlans
                .find(id)
                .filter(found -> requireNonNull(found.basis()).area().equals(area))
                .orElseThrow(() -> notOf(area, "districtPlan", id));
        return Terms.of(plan, plan.at("index", requireNonNull(request.index())));
    }

    /** What the publisher of a plan should know, given the area's shelters. */
    List<String> cautions(Publication publication, List<Shelter> shelters) {
        List<String> cautions = new ArrayList<>();
        String id = publication.districtPlan();
        Terms terms;
        if (id == null) {
            Assignment plan = assignments.require(requireNonNull(publication.assignment()));
            terms = Terms.of(plan);
            if (plan.unassigned() > 0) {
                cautions.add(
                        "The plan has no room for %d of %d persons, or no way there. Their phones are sent to the nearest shelter that is not known to be full."
                                .formatted(plan.unassigned(), plan.unassigned() + plan.assigned()));
            }
        } else {
            DistrictPlan plan = districtPlans.require(id);
            int index = requireNonNull(publication.index());
            terms = Terms.of(plan, plan.at("index", index));
            cautions.addAll(plan.cautionsFor(index));
        }
        Notes.add(
                cautions,
                terms.sheltersAmong(shelters),
                shelter -> shelter.hazards() == null,
                "shelters of the plan are only assumed to be fit for its hazard, since their list has no hazard marks.");
        return cautions;
    }

    private static ApiException notOf(String area, String field, String id) {
        return ApiException.unprocessable("'%s' is '%s', which is not a plan of area '%s'.".formatted(field, id, area));
    }

    @Transactional
    void withdraw(String area) {
        areas.lock(area);
        find(area).ifPresent(old -> {
            remove(area);
            audit.record(area, Action.PLAN_WITHDRAWN, requireNonNullElse(old.assignment(), old.districtPlan()), old);
        });
    }

    private void remove(String area) {
        database.sql("delete from publication where area_id = ?").param(area).update();
    }

    /** The publication, or a 404 that says that there is none. */
    Publication require(String area) {
        return find(area).orElseThrow(() -> Editions.nonePublished(area));
    }

    Optional<Publication> find(String area) {
        areas.require(area);
        return database.sql(
                        "select assignment_id, district_plan_id, plan_index, drill, published_at from publication where area_id = ?")
                .param(area)
                .query((row, number) -> new Publication(
                        row.getString("assignment_id"),
                        row.getString("district_plan_id"),
                        row.getObject("plan_index", Integer.class),
                        row.getBoolean("drill"),
                        requireNonNull(Timestamps.read(row, "published_at"))))
                .optional();
    }
}
