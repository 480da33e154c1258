package org.hinan.platform.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.hinan.platform.Arguments;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.JsonNode;

/** The head of the document, and the schemas of the types that have JSON forms of their own. */
@Configuration(proxyBeanMethods = false)
public class ApiDocument {
    /** The security scheme of the calls that take a phone's token. */
    public static final String TOKEN_SCHEME = "token";

    static final String KEY_SCHEME = "key";
    static final String PROBLEM = "Problem";

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Arguments.READERS.keySet().toArray(Class<?>[]::new))
                .replaceWithClass(JsonNode.class, Object.class);
    }

    @Bean
    OpenAPI hinanApi() {
        Info info = new Info()
                .title("Hinan")
                .version("1")
                .description("Earthquake decision support: street risk, safe routes, shelter plans and road repair. "
                        + "Positions are [longitude, latitude] in WGS 84. Lengths are metres, walking times seconds, "
                        + "driving times minutes, and repair times days.")
                .license(new License().name("Apache-2.0").identifier("Apache-2.0"));
        Components components = new Components()
                .addSecuritySchemes(
                        TOKEN_SCHEME,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("The token that a phone got when it registered."))
                .addSecuritySchemes(
                        KEY_SCHEME,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("An API key, or an OIDC token."))
                .addSchemas(PROBLEM, problem())
                .addResponses(
                        PROBLEM,
                        new ApiResponse()
                                .description("What went wrong. The status is 400 or more.")
                                .content(new Content()
                                        .addMediaType(
                                                "application/problem+json",
                                                new MediaType().schema(new Schema<>().$ref(PROBLEM)))))
                .addSchemas(
                        "Position",
                        new ArraySchema()
                                .items(new NumberSchema())
                                .minItems(2)
                                .maxItems(2)
                                .description("[longitude, latitude] in WGS 84.")
                                .example(List.of(140.6, 34.2)))
                .addSchemas(
                        "Geometry",
                        new ObjectSchema()
                                .description("A GeoJSON geometry.")
                                .addProperty(
                                        "type", new StringSchema().description("Such as Point, LineString or Polygon."))
                                .addProperty(
                                        "coordinates",
                                        new ArraySchema()
                                                .items(new Schema<>())
                                                .description("Positions, nested as the type asks.")));
        return new OpenAPI().info(info).components(components).addServersItem(new Server().url("/"));
    }

    private static Schema<?> problem() {
        return new ObjectSchema()
                .description("An RFC 9457 problem document.")
                .addProperty("title", new StringSchema().description("The name of the status."))
                .addProperty("status", new IntegerSchema().description("The HTTP status."))
                .addProperty("detail", new StringSchema().description("What is at fault, and what to do about it."))
                .addProperty(
                        "shortestLength",
                        new NumberSchema().description("Where no route keeps to the limit: the shortest there is."))
                .addProperty(
                        "cutOff",
                        new StringSchema().description("Where there is no route at all: the end that is shut in."))
                .addProperty(
                        "closures",
                        new ArraySchema()
                                .items(new StringSchema())
                                .description("The ids of the closures that shut it in."))
                .addProperty(
                        "confirm",
                        new ArraySchema()
                                .items(new StringSchema())
                                .description("Where a plan is not published: what 'confirm' must list."))
                .addRequiredItem("detail")
                .addRequiredItem("status")
                .addRequiredItem("title");
    }
}
