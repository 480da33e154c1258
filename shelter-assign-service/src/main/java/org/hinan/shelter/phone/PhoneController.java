package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.network.geo.Position;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Profile;
import org.hinan.platform.access.Open;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Phones", description = "Instructions for evacuees, with no sign-in.")
@RestController
@RequestMapping("/api/v1/public/areas/{area}")
class PhoneController {

    private final Guides guides;

    /**
     * Where someone is.
     *
     * @param profile walk by default
     */
    record Whereabouts(Position position, @Nullable Profile profile) {}

    PhoneController(Guides guides) {
        this.guides = guides;
    }

    /** Says which shelter to go to under the published plan, and the way there. It stores nothing. */
    @Open
    @GetMapping("/my-shelter")
    ResponseEntity<Instruction> getMyShelter(
            @PathVariable String area,
            @RequestParam double lon,
            @RequestParam double lat,
            @RequestParam(required = false) @Nullable Profile profile,
            Language language) {
        return postMyShelter(area, new Whereabouts(new Position(lon, lat), profile), language);
    }

    /** The same as GET, but keeps the position out of the logs of proxies. */
    @Open
    @PostMapping("/my-shelter")
    ResponseEntity<Instruction> postMyShelter(
            @PathVariable String area, @RequestBody Whereabouts request, Language language) {
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(guides.instruct(
                        area, request.position(), requireNonNullElse(request.profile(), Profile.WALK), language));
    }
}
