package org.hinan.risk.closure;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Risk")
@RestController
@RequestMapping("/api/v1/areas/{area}")
class ClosureController {

    private final ClosureBook book;

    ClosureController(ClosureBook book) {
        this.book = book;
    }

    /** Reports a real closure. It holds in every scenario, and reaches phones at once. */
    @Requires(Role.REPORTER)
    @PostMapping("/closures")
    @ResponseStatus(HttpStatus.CREATED)
    ClosureProperties reportClosure(@PathVariable String area, @RequestBody ClosureRequest request) {
        return book.add(area, null, request);
    }

    /** Adds a what-if closure to one scenario. It reaches phones only through a plan made after it. */
    @Requires(Role.REPORTER)
    @PostMapping("/scenarios/{scenario}/closures")
    @ResponseStatus(HttpStatus.CREATED)
    ClosureProperties addWhatIf(
            @PathVariable String area, @PathVariable String scenario, @RequestBody ClosureRequest request) {
        return book.add(area, scenario, request);
    }

    /** Says what a closure would close, and stores nothing. */
    @Requires(Role.REPORTER)
    @PostMapping("/closures/preview")
    ClosurePreview previewClosure(@PathVariable String area, @RequestBody ClosureRequest request) {
        return book.preview(area, request);
    }

    /** Lists the real closures. */
    @Requires(Role.VIEWER)
    @GetMapping("/closures")
    Features<ClosureProperties> listReports(@PathVariable String area, Page page) {
        return page.features(book.inForce(area, null), ClosureProperties.class);
    }

    /** Lists the closures in force in a scenario: its what-ifs and the real ones. */
    @Requires(Role.VIEWER)
    @GetMapping("/scenarios/{scenario}/closures")
    Features<ClosureProperties> listClosures(@PathVariable String area, @PathVariable String scenario, Page page) {
        return page.features(book.inForce(area, scenario), ClosureProperties.class);
    }

    /**
     * Lifts a real closure.
     *
     * @param id the closure's id
     */
    @Requires(Role.REPORTER)
    @DeleteMapping("/closures/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void liftReport(@PathVariable String area, @PathVariable String id) {
        book.lift(area, null, id);
    }

    /**
     * Lifts a what-if closure.
     *
     * @param id the closure's id
     */
    @Requires(Role.REPORTER)
    @DeleteMapping("/scenarios/{scenario}/closures/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void liftWhatIf(@PathVariable String area, @PathVariable String scenario, @PathVariable String id) {
        book.lift(area, scenario, id);
    }
}
