package org.hinan.platform;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hinan.network.walk.Language;
import org.hinan.platform.access.Caller;
import org.hinan.platform.imports.ImportCall;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.listing.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The parameter types that any controller method may take, and how each is read from the request. */
@Component
public class Arguments implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    public static final Map<Class<?>, Function<HttpServletRequest, Object>> READERS = Map.of(
            Caller.class, Caller::of,
            JobCall.class, JobCall::of,
            ImportCall.class, ImportCall::new,
            Page.class, Page::of,
            Language.class, request -> Language.accepted(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE)));

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return READERS.containsKey(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer views,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return requireNonNull(READERS.get(parameter.getParameterType()))
                .apply(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }
}
