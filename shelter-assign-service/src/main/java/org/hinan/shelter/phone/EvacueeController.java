package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Profile;
import org.hinan.platform.access.Open;
import org.hinan.platform.access.Sha256;
import org.hinan.platform.openapi.ApiDocument;
import org.hinan.platform.problem.ApiException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@Tag(name = "Phones")
@RestController
@RequestMapping("/api/v1/public")
class EvacueeController {
    private static final String ME = "/evacuees/me";
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    private final Registrations registrations;
    private final PhoneSettings settings;
    private final Secrets secrets;
    private final JsonMapper json;

    /**
     * A party that is setting out.
     *
     * @param position where it is now
     * @param size persons, who stay together; 1 by default
     * @param profile walk by default
     * @param needs true if it needs a welfare shelter; false by default
     * @param heading the id of the shelter that my-shelter has just shown. Places are held there while it has room.
     * @param previous where the last route began. It settles on which side of a closure someone who stands at it is.
     */
    record Registration(
            Position position,
            @Nullable Integer size,
            @Nullable Profile profile,
            @Nullable Boolean needs,
            @Nullable String heading,
            @Nullable Position previous) {}

    /**
     * News from a party.
     *
     * @param position where it is now
     * @param arrived true once it is in its shelter
     */
    record EvacueeUpdate(
            @Nullable Position position, @Nullable Boolean arrived) {

        EvacueeUpdate {
            if (position == null && !requireNonNullElse(arrived, false)) {
                throw new BadInputException("There is nothing to change. Give 'position', or 'arrived': true.");
            }
        }
    }

    EvacueeController(Registrations registrations, PhoneSettings settings, Secrets secrets, JsonMapper json) {
        this.registrations = registrations;
        this.settings = settings;
        this.secrets = secrets;
        this.json = json;
    }

    /**
     * Registers a party, holds places for it if it can, and says where to go.
     *
     * @param idempotencyKey a repeat of the call with the same key and body gives the same registration
     */
    @Open
    @PostMapping("/areas/{area}/evacuees")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<EvacueeInstruction> register(
            @PathVariable String area,
            @RequestBody Registration request,
            @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey,
            Language language,
            HttpServletRequest http) {
        Check.range("size", request.size(), 1, settings.maxParty());
        Check.text("heading", request.heading(), 200);
        Check.text("Idempotency-Key", idempotencyKey, 200);
        Dispatcher.Claim claim = new Dispatcher.Claim(
                secrets.client(area, ClientAddress.of(http)),
                requireNonNullElse(request.size(), 1),
                requireNonNullElse(request.profile(), Profile.WALK),
                requireNonNullElse(request.needs(), false));
        return answer(
                ResponseEntity.created(URI.create("/api/v1/public" + ME)),
                registrations.register(
                        area,
                        new Dispatcher.Start(request.position(), request.heading(), request.previous()),
                        claim,
                        idempotencyKey,
                        language));
    }

    /** Gives the current instruction, or 304 if it still has the ETag in If-None-Match. It keeps the hold alive. */
    @Open
    @SecurityRequirement(name = ApiDocument.TOKEN_SCHEME)
    @GetMapping(ME)
    @Parameter(
            in = ParameterIn.HEADER,
            name = "If-None-Match",
            description = "the ETag of the instruction that the phone has",
            schema = @Schema(type = "string"))
    @ApiResponse(responseCode = "200", description = "The instruction, with its ETag.", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "304", description = "The ETag in If-None-Match is current.", content = @Content)
    ResponseEntity<EvacueeInstruction> getEvacuee(Language language, HttpServletRequest http) {
        return answer(ResponseEntity.ok(), registrations.current(tokenOf(http), language));
    }

    /** Takes a new position, or the arrival, which turns the hold into occupancy. */
    @Open
    @SecurityRequirement(name = ApiDocument.TOKEN_SCHEME)
    @PatchMapping(ME)
    ResponseEntity<EvacueeInstruction> updateEvacuee(
            @RequestBody EvacueeUpdate update, Language language, HttpServletRequest http) {
        String token = tokenOf(http);
        return answer(
                ResponseEntity.ok(),
                requireNonNullElse(update.arrived(), false)
                        ? registrations.arrive(token, language)
                        : registrations.move(token, requireNonNull(update.position()), language));
    }

    /** Releases the hold, and deletes the registration. */
    @Open
    @SecurityRequirement(name = ApiDocument.TOKEN_SCHEME)
    @DeleteMapping(ME)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void releaseEvacuee(HttpServletRequest http) {
        registrations.release(tokenOf(http));
    }

    /** The ETag is weak: a hold that is renewed, or a reason that has been told, is no new instruction. */
    private ResponseEntity<EvacueeInstruction> answer(
            ResponseEntity.BodyBuilder answer, EvacueeInstruction instruction) {
        String hash = Sha256.hex(json.writeValueAsString(instruction.lasting()));
        return answer.cacheControl(CacheControl.noStore())
                .eTag("W/\"" + hash.substring(0, 32) + "\"")
                .body(instruction);
    }

    private static String tokenOf(HttpServletRequest http) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(http.getHeader(HttpHeaders.AUTHORIZATION), ""));
        if (!bearer.matches()) {
            throw new ApiException(
                    HttpStatus.UNAUTHORIZED,
                    "This call needs the token of a registration. Send the header 'Authorization: Bearer <token>'.");
        }
        return bearer.group(1);
    }
}
