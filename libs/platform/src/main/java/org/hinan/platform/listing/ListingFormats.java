package org.hinan.platform.listing;

import java.util.List;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Offers tables after JSON, so that JSON stays the default. */
@Component
class ListingFormats implements WebMvcConfigurer {

    private final JsonMapper json;

    ListingFormats(JsonMapper json) {
        this.json = json;
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.configureMessageConvertersList(list -> list.addAll(
                List.of(new TableListings(TableListings.CSV, json), new TableListings(TableListings.XLSX, json))));
    }
}
