package org.hinan.platform.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinan.network.task.Words;
import org.hinan.network.walk.Language;
import org.hinan.platform.access.Role;
import org.hinan.platform.access.RoleCheck;
import org.hinan.platform.imports.ImportCall;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.listing.Page;
import org.hinan.platform.listing.TableListings;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.method.HandlerMethod;

/** Adds to each operation what the platform does for it: its role, its errors, and the parameters of jobs and lists. */
@Component
class Operations implements GlobalOperationCustomizer {

    private static final Map<String, String> SHARED_PARAMETERS = Map.of(
            "area", "The id of the area.",
            "scenario", "The id of the scenario. Every area has one called default.");

    @Override
    public Operation customize(Operation operation, HandlerMethod method) {
        Optional<Role> role = RoleCheck.roleFor(method);
        role.ifPresent(unused -> operation.addSecurityItem(new SecurityRequirement().addList(ApiDocument.KEY_SCHEME)));
        operation.addExtension("x-role", role.map(Words::of).orElse("none"));
        String access =
                role.map(needed -> "Needs the role " + Words.of(needed) + ".").orElse("Needs no sign-in.");
        operation.setDescription((requireNonNullElse(operation.getDescription(), "") + "\n\n" + access).strip());
        operation.getResponses().addApiResponse("default", new ApiResponse().$ref(ApiDocument.PROBLEM));
        for (Parameter parameter : requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getDescription() == null) {
                parameter.setDescription(SHARED_PARAMETERS.get(parameter.getName()));
            }
        }
        List<Class<?>> takes = List.of(method.getMethod().getParameterTypes());
        if (takes.contains(JobCall.class) || takes.contains(ImportCall.class)) {
            describeJob(operation, method.hasMethodAnnotation(GetMapping.class));
        }
        if (takes.contains(ImportCall.class)) {
            describeImport(operation);
        }
        if (takes.contains(Page.class)) {
            describePage(operation);
        }
        if (takes.contains(Language.class)) {
            header(operation, "Accept-Language", "en or ja: the language of steps and warnings.", "en");
        }
        return operation;
    }

    private static void describeJob(Operation operation, boolean onlyReads) {
        header(operation, "Prefer", "wait=N waits up to N seconds, at most 60, for the job to end.", "wait=60");
        if (!onlyReads) {
            header(operation, "Idempotency-Key", "A repeat of the call under the same key gives the same job.", null);
            ApiResponse ended = success(operation).description("The job, which ended within the wait.");
            operation
                    .getResponses()
                    .addApiResponse(
                            "202",
                            new ApiResponse()
                                    .description("The job. Ask after it at the path in the Location header.")
                                    .addHeaderObject(
                                            "Location",
                                            new Header()
                                                    .description("The job's path.")
                                                    .schema(new StringSchema()))
                                    .content(ended.getContent()));
        }
    }

    private static void describeImport(Operation operation) {
        operation.setRequestBody(new RequestBody()
                .required(true)
                .description("The file, whose format is told from its content. Multipart works too.")
                .content(content("application/octet-stream", new StringSchema().format("binary"))));
        query(operation, "dryRun", "Reports what would be read, and stores nothing.", new BooleanSchema());
        query(operation, "crs", "The coordinate system, where the file states none.", new StringSchema());
        query(operation, "encoding", "The text's encoding, where the content leaves it in doubt.", new StringSchema());
        query(operation, "sheet", "The sheet of a workbook.", new StringSchema());
        query(operation, "layer", "The layer of a zip or a GeoPackage that has several.", new StringSchema());
        query(
                operation,
                "column.name",
                "The header to read a field from. Any field can follow 'column.'.",
                new StringSchema());
    }

    private static void describePage(Operation operation) {
        query(
                operation,
                "limit",
                "Rows on a page, up to " + Page.MAX_LIMIT + ".",
                new IntegerSchema()._default(Page.DEFAULT_LIMIT));
        query(operation, "cursor", "Where the page starts. Follow 'next' rather than setting it.", new IntegerSchema());
        query(operation, "bbox", "west,south,east,north in degrees, for rows that have a place.", new StringSchema());
        success(operation)
                .getContent()
                .addMediaType(TableListings.CSV.toString(), new MediaType().schema(new StringSchema()))
                .addMediaType(
                        TableListings.XLSX.toString(), new MediaType().schema(new StringSchema().format("binary")));
    }

    private static ApiResponse success(Operation operation) {
        return requireNonNull(operation.getResponses().get("200"));
    }

    private static void header(Operation operation, String name, String description, @Nullable String example) {
        operation.addParametersItem(new HeaderParameter()
                .name(name)
                .description(description)
                .schema(new StringSchema())
                .example(example));
    }

    private static void query(Operation operation, String name, String description, Schema<?> schema) {
        operation.addParametersItem(
                new QueryParameter().name(name).description(description).schema(schema));
    }

    private static Content content(String type, Schema<?> schema) {
        return new Content().addMediaType(type, new MediaType().schema(schema));
    }
}
