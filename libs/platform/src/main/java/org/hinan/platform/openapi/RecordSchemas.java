package org.hinan.platform.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Words;
import org.hinan.platform.json.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;

/** Makes schemas agree with the JSON conventions: enums as words, and fields required unless they are nullable. */
@Component
class RecordSchemas implements ModelConverter {

    private static final Map<Class<?>, String> NAMED =
            Map.of(Position.class, "Position", Geometry.class, "Geometry", ProblemDetail.class, ApiDocument.PROBLEM);

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json.mapper().constructType(type.getType()).getRawClass();
        if (NAMED.containsKey(raw)) {
            return new Schema<>().$ref(NAMED.get(raw));
        }
        if (raw.isEnum()) {
            return new StringSchema()
                    ._enum(Arrays.stream(raw.getEnumConstants())
                            .map(constant -> Words.of((Enum<?>) constant))
                            .collect(Collectors.toCollection(ArrayList::new)));
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (schema != null && raw.isRecord()) {
            Schema<?> model = schema.get$ref() == null
                    ? schema
                    : context.getDefinedModels()
                            .get(schema.get$ref().substring(Components.COMPONENTS_SCHEMAS_REF.length()));
            if (model != null && model.getProperties() != null) {
                markFields(model, raw.getRecordComponents());
            }
        }
        return schema;
    }

    private static void markFields(Schema<?> model, RecordComponent[] components) {
        List<String> required = new ArrayList<>();
        for (RecordComponent component : components) {
            Schema<?> field = model.getProperties().get(component.getName());
            if (field != null) {
                markNulls(field, component.getAnnotatedType());
                if (!Shapes.isOptional(component)) {
                    required.add(component.getName());
                }
            }
        }
        model.setRequired(required);
    }

    /** Lets null stand wherever the type says that it may, in a list too. */
    private static void markNulls(Schema<?> schema, java.lang.reflect.AnnotatedType type) {
        if (schema.getItems() != null && type instanceof AnnotatedParameterizedType list) {
            markNulls(schema.getItems(), list.getAnnotatedActualTypeArguments()[0]);
        }
        if (!type.isAnnotationPresent(Nullable.class)) {
            return;
        }
        if (schema.get$ref() != null) {
            schema.addAnyOfItem(new JsonSchema().$ref(schema.get$ref()))
                    .addAnyOfItem(new JsonSchema().types(Set.of("null")));
            schema.set$ref(null);
        } else if (schema.getTypes() != null) {
            schema.addType("null");
            if (schema.getEnum() != null && schema.getEnum().stream().noneMatch(Objects::isNull)) {
                schema.addEnumItemObject(null);
            }
        }
    }
}
