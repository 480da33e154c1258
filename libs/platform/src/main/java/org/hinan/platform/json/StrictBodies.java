package org.hinan.platform.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.hinan.platform.access.Open;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.problem.JsonErrors;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Limits the size of every JSON body, and checks its {@link Shapes shape}. */
@ControllerAdvice
class StrictBodies extends RequestBodyAdviceAdapter {

    private static final int MAX_BYTES = 32 << 20;

    /** Anyone may call an open route, and none needs more than a position or two. */
    private static final int MAX_OPEN_BYTES = 16 << 10;

    private final JsonMapper json;

    StrictBodies(JsonMapper json) {
        this.json = json;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return parameter.getParameterType().isRecord();
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        int limit = parameter.hasMethodAnnotation(Open.class) ? MAX_OPEN_BYTES : MAX_BYTES;
        byte[] body = message.getBody().readNBytes(limit + 1);
        if (body.length > limit) {
            throw new ApiException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is over this call's limit of %d KiB.".formatted(limit >> 10));
        }
        try {
            Shapes.check(json.readTree(body), parameter.getParameterType());
        } catch (JacksonException malformed) {
            throw ApiException.badRequest(JsonErrors.explain(malformed));
        }
        return new HttpInputMessage() {
            @Override
            public InputStream getBody() {
                return new ByteArrayInputStream(body);
            }

            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }
        };
    }
}
