package org.hinan.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hinan.system.harness.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossesTest {
    private static final String WAS = "{'at': 1, 'rows': [{'size': 4, 'name': null}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'at': 1, 'rows': [{'size': 5, 'name': null}]}     | rows 0 size was 4, and is 5
            {'at': 1, 'rows': [{'size': '4', 'name': null}]}   | rows 0 size was 4, and is "4"
            {'at': 1, 'rows': [{'size': 4}]}                   | rows 0 name was null, and is gone
            {'at': 1, 'rows': []}                              | and is []
            {'at': 1, 'rows': [{'size': 4, 'name': null}, {}]} | rows was
            {'rows': [{'size': 4, 'name': null}]}              | at was 1, and is gone
            """)
    void aLossIsFound(String later, String expected) {
        assertThat(lossesIn(later)).singleElement().asString().contains(expected);
    }

    @Test
    void aNewFieldIsNoLossAndNorIsAValueThatMayMove() {
        assertThat(lossesIn("{'at': 2, 'rows': [{'size': 4, 'name': null, 'age': 30}]}"))
                .isEmpty();
    }

    private static List<String> lossesIn(String later) {
        return Losses.between(
                "answer",
                Api.JSON.readTree(WAS.replace('\'', '"')),
                Api.JSON.readTree(later.replace('\'', '"')),
                "at"::equals);
    }
}
