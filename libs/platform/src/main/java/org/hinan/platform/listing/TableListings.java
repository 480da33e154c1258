package org.hinan.platform.listing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.hinan.formats.csv.CsvOutput;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import tools.jackson.databind.json.JsonMapper;

/** Writes a page as CSV or as an Excel workbook. The next page is named in a {@code Link} header. */
public class TableListings extends AbstractHttpMessageConverter<Listing> {

    public static final MediaType CSV = new MediaType("text", "csv");
    public static final MediaType XLSX =
            new MediaType("application", "vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final JsonMapper json;

    TableListings(MediaType format, JsonMapper json) {
        super(format);
        setDefaultCharset(format.equals(CSV) ? StandardCharsets.UTF_8 : null);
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
        Table table = Table.of(listing, json);
        if (getSupportedMediaTypes().contains(XLSX)) {
            Workbooks.write(message.getBody(), table);
        } else {
            CsvOutput.write(message.getBody(), table.header(), table.rows());
        }
    }
}
