package org.hinan.shelter.phone;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.walk.Language;
import org.hinan.platform.route.Route;
import org.hinan.shelter.guide.Change;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Instruction;
import org.hinan.shelter.guide.Notice;
import org.hinan.shelter.ledger.Evacuee;
import org.jspecify.annotations.Nullable;

/**
 * The instruction of a registered party.
 *
 * @param issuedAt when the shelter or the route last changed, other than by being walked
 * @param stale true if the plan's roads, shelters or scenario have been replaced since it was made
 * @param drill true if this is an exercise
 * @param warnings what the walker should know, in the language asked for
 * @param change why the shelter is not the one that the phone was last told; a warning says so in words
 * @param size persons
 * @param held whether places are kept for the whole party
 * @param expiresAt when the hold ends unless the phone calls again; null if there is none
 * @param token the bearer for /public/evacuees/me; only the answer to the registration has it
 */
record EvacueeInstruction(
        Instruction.InstructedShelter shelter,
        Route route,
        Instant issuedAt,
        boolean stale,
        boolean drill,
        List<String> warnings,
        @Nullable Change change,
        int size,
        boolean arrived,
        boolean held,
        @Nullable Instant expiresAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String token) {

    static EvacueeInstruction of(Evacuee party, Verdict verdict, Edition edition, Language language) {
        boolean held = verdict.heldUntil() != null;
        Notice unheld = verdict.full() ? Notice.ALL_FULL : Notice.NOT_HELD;
        Instruction plain = edition.describe(
                verdict.choice().with(held || party.arrived() ? null : unheld),
                party.profile(),
                party.needs(),
                language,
                party.order().issuedAt());
        return new EvacueeInstruction(
                plain.shelter(),
                plain.route(),
                plain.issuedAt(),
                plain.stale(),
                plain.drill(),
                plain.warnings(),
                plain.change(),
                party.size(),
                party.arrived(),
                held,
                verdict.heldUntil(),
                null);
    }

    EvacueeInstruction with(@Nullable Instant expiry, @Nullable String newToken) {
        return new EvacueeInstruction(
                shelter, route, issuedAt, stale, drill, warnings, change, size, arrived, held, expiry, newToken);
    }

    /** What the next answer will say too, if nothing happens meanwhile. */
    EvacueeInstruction lasting() {
        List<String> rest = warnings.stream()
                .filter(warning -> change == null
                        || Stream.of(Language.values()).map(change::in).noneMatch(warning::equals))
                .toList();
        return new EvacueeInstruction(
                shelter, route, issuedAt, stale, drill, rest, null, size, arrived, held, null, null);
    }

    EvacueeInstruction withFirstWarning(String warning) {
        List<String> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
        return new EvacueeInstruction(
                shelter, route, issuedAt, stale, drill, all, change, size, arrived, held, expiresAt, token);
    }

    /** Says nothing of the route or the token, in case it reaches a log. */
    @Override
    public String toString() {
        return "EvacueeInstruction";
    }
}
