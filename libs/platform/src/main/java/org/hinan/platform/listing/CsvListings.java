package org.hinan.platform.listing;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.formats.csv.CsvOutput;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes a page as a table, for {@code Accept: text/csv}. Features get a last column {@code wkt}, which QGIS reads as
 * their geometry. The next page is named in a {@code Link} header.
 */
class CsvListings extends AbstractHttpMessageConverter<Listing> {

    private final JsonMapper json;

    CsvListings(JsonMapper json) {
        super(StandardCharsets.UTF_8, new MediaType("text", "csv"));
        this.json = json;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return Listing.class.isAssignableFrom(type);
    }

    @Override
    protected boolean canRead(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Listing readInternal(Class<? extends Listing> type, HttpInputMessage message) {
        throw new HttpMessageNotReadableException("A listing is only ever an answer", message);
    }

    @Override
    protected void writeInternal(Listing listing, HttpOutputMessage message) throws IOException {
        if (listing.next() != null) {
            message.getHeaders().add(HttpHeaders.LINK, "<" + listing.next() + ">; rel=\"next\"");
        }
        List<String> fields = Arrays.stream(listing.rowType().getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        List<String> header = new ArrayList<>(fields);
        Stream<List<@Nullable Object>> rows;
        if (listing instanceof Features<?> features) {
            header.add("wkt");
            rows = features.features().stream().map(feature -> {
                List<@Nullable Object> cells = cells(feature.properties(), fields);
                cells.add(feature.geometry().toText());
                return cells;
            });
        } else {
            rows = ((Items<?>) listing).items().stream().map(item -> cells(item, fields));
        }
        CsvOutput.write(message.getBody(), header, rows.toList());
    }

    private List<@Nullable Object> cells(Object row, List<String> fields) {
        // Geometry writes its coordinates as ready-made digits, which a tree cannot take directly.
        JsonNode values = json.readTree(json.writeValueAsString(row));
        List<@Nullable Object> cells = new ArrayList<>();
        fields.forEach(field -> cells.add(cell(values.path(field))));
        return cells;
    }

    private static @Nullable Object cell(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        if (value.isArray() && value.isEmpty()) {
            // An empty cell means unknown, which is not the same as fit for no hazard.
            return "none";
        }
        if (value.isArray() && value.valueStream().allMatch(JsonNode::isString)) {
            return value.valueStream().map(JsonNode::asString).collect(Collectors.joining(";"));
        }
        if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isContainer() ? value.toString() : value.asString();
    }
}
