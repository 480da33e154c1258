package org.hinan.platform.problem;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.hinan.platform.access.Open;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives a problem document to the errors that the servlet container raises outside any controller. */
@Hidden
@RestController
class ContainerErrors implements ErrorController {

    static final String DETAIL = "The request could not be served. Check its path, query and headers.";

    @Open
    @RequestMapping("/error")
    ResponseEntity<Object> error(HttpServletRequest request) {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        return ProblemAdvice.answer(ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(status), DETAIL));
    }
}
