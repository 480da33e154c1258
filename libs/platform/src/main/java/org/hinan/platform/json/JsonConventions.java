package org.hinan.platform.json;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hinan.formats.geojson.GeoJsonGeometry;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.locationtech.jts.geom.Geometry;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Sets up the one JSON mapper of an application. */
@Component
class JsonConventions implements JsonMapperBuilderCustomizer {

    @Override
    public void customize(JsonMapper.Builder builder) {
        SimpleModule geography = new SimpleModule("geography")
                .addSerializer(Position.class, writer(JsonConventions::writePosition))
                .addDeserializer(Position.class, reader(JsonConventions::readPosition))
                .addSerializer(Geometry.class, writer(GeoJsonGeometry::write))
                .addDeserializer(Geometry.class, reader(GeoJsonGeometry::read));
        builder.addModule(geography)
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS);
    }

    private static void writePosition(Position position, JsonGenerator json) {
        json.writeArray(new double[] {Round.degrees(position.lon()), Round.degrees(position.lat())}, 0, 2);
    }

    private static Position readPosition(JsonNode pair) {
        if (!pair.isArray()
                || pair.size() != 2
                || !pair.get(0).isNumber()
                || !pair.get(1).isNumber()) {
            throw new BadInputException("A position is a list of two numbers: [longitude, latitude].");
        }
        return new Position(
                pair.get(0).numberValue().doubleValue(),
                pair.get(1).numberValue().doubleValue());
    }

    private static <T> ValueSerializer<T> writer(BiConsumer<T, JsonGenerator> write) {
        return new ValueSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializationContext context) {
                write.accept(value, json);
            }
        };
    }

    private static <T> ValueDeserializer<T> reader(Function<JsonNode, T> read) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) {
                return read.apply(context.readTree(json));
            }
        };
    }
}
