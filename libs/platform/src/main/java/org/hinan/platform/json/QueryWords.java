package org.hinan.platform.json;

import java.util.Arrays;
import org.hinan.network.task.Words;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Reads enums in a query as they are spelt in JSON. */
@Component
class QueryWords implements WebMvcConfigurer {

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new ConverterFactory<String, Enum<?>>() {
            @Override
            public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
                return word -> Arrays.stream(type.getEnumConstants())
                        .filter(constant -> Words.of(constant).equals(word))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(word));
            }
        });
    }
}
