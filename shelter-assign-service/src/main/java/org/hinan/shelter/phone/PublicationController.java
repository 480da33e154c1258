package org.hinan.shelter.phone;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Shelter plans")
@RestController
@RequestMapping("/api/v1/areas/{area}/published")
class PublicationController {

    private final Publications publications;

    PublicationController(Publications publications) {
        this.publications = publications;
    }

    /** Makes a plan the one that phones follow. One that uses estimated shelters or ignores debris must be confirmed. */
    @Requires(Role.PLANNER)
    @PutMapping
    Publication publish(@PathVariable String area, @RequestBody PublicationRequest request) {
        return publications.publish(area, request);
    }

    /** Says which plan phones follow. */
    @Requires(Role.VIEWER)
    @GetMapping
    Publication getPublication(@PathVariable String area) {
        return publications.require(area);
    }

    /** Withdraws the published plan. */
    @Requires(Role.PLANNER)
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdraw(@PathVariable String area) {
        publications.withdraw(area);
    }
}
