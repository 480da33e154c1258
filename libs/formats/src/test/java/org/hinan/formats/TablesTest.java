package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.formats.csv.CsvOutput;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {

    private static final String CLEAN = "id,name,lon,lat,capacity\ns1,第一小学校,139.5,35.25,1200\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffID,Name,Longitude,LATITUDE,Capacity\r\ns1,第一小学校,139.5,35.25,\"1,200\"\r\n",
                "id;name;lng;lat;capacity\rs1;第一小学校;139,5;35,25;1200",
                "\nid\tname\t\tlon\tlat\tcapacity\n\t\t\t\t\n s1 \t第一小学校\t\t139.5\t35.25\t１２００\n\n"
            })
    void aTableSavedAnotherWayReadsTheSame(String text) {
        assertThat(shelters(text).items()).isEqualTo(shelters(CLEAN).items());
    }

    @Test
    void namesWhatItAssumed() {
        Layer<Shelter> layer = shelters("""
                name,lon,lat,capacity,kind,status,hazards,fax
                A,139,35,-1,,,,1
                B,139,35,,Wide Area,closed,earthquake; storm surge,2
                """);
        assertThat(layer.items())
                .extracting(Shelter::id, Shelter::capacity, Shelter::kind, Shelter::hazards, Shelter::assumed)
                .containsExactly(
                        tuple("shelter-1", null, Shelter.Kind.SHELTER, null, List.of("kind", "status", "hazards")),
                        tuple(
                                "shelter-2",
                                null,
                                Shelter.Kind.WIDE_AREA,
                                Set.of(Hazard.EARTHQUAKE, Hazard.STORM_SURGE),
                                List.of()));
        assertThat(layer.report().warnings()).contains("These columns were not read: 'fax'.");
        assertThat(people("lon,lat,size,speed\n139,35,,\n139,35,3,0.8").items())
                .extracting(Party::size, Party::speed, Party::assumed)
                .containsExactly(tuple(1, 1.1, List.of("size", "speed")), tuple(3, 0.8, List.of()));
    }

    @Test
    void skipsBadRowsByTheirLineNumber() {
        Layer<Shelter> layer = shelters("""
                name,lon,lat,capacity
                "two
                lines",139,35,10

                words,139,35,about 300
                swapped,35,139,10
                unquoted,139,35,1,200
                ambiguous,139,35,1.000
                nowhere,0,0,10
                nan,NaN,35,10
                """);
        assertThat(layer.items()).hasSize(1);
        assertThat(layer.report().skipped()).extracting(SkippedRow::row).containsExactly(5, 6, 7, 8, 9, 10);
        assertThat(layer.report().skipped().get(0).reason()).contains("capacity 'about 300'");
        assertThat(layer.report().skipped().get(1).reason()).contains("swapped");
    }

    @Test
    void makesIdsUnique() {
        Layer<Party> layer =
                people("id,lon,lat\na,1,1\na,1,1\na,2,2\n,3,3\nparty-3,4,4\na-2,5,5\n" + "x".repeat(201) + ",6,6");
        assertThat(layer.items()).extracting(Party::id).containsExactly("a", "a-3", "party-3-2", "party-3", "a-2");
        assertThat(layer.report().skipped()).extracting(SkippedRow::row).containsExactly(3, 8);
    }

    @Test
    void takesTheColumnsThatTheUserNames() {
        String text = "lon,lat,capacity,Seats\n139,35,1,2";
        Layer<Shelter> layer = shelters(text, new ReadOptions("EPSG:4326", Map.of("capacity", "seats")));
        assertThat(layer.items().get(0).capacity()).isEqualTo(2);
        assertThat(layer.report().columns()).containsEntry("capacity", "Seats");
        assertThatThrownBy(() -> shelters(text, new ReadOptions(null, Map.of("capacty", "Seats"))))
                .hasMessageContaining("id, name, lon, lat, capacity");
        assertThatThrownBy(() -> shelters(text, new ReadOptions(null, Map.of("capacity", "Beds"))))
                .hasMessageContaining("'lon', 'lat', 'capacity', 'Seats'");
        assertThatThrownBy(() -> shelters(text, new ReadOptions("EPSG:6677", Map.of())))
                .hasMessageContaining("look like degrees");
    }

    @Test
    void refusesWhatItWouldMisread() {
        Map.of(
                        "name,address\nA,1 Main St", "no columns of longitude and latitude",
                        "lon,lat\n", "no rows",
                        "lon,lat\nx,y", "no usable row. Row 2",
                        "lon,lat,LAT\n1,2,3", "could each be 'lat'",
                        "x,y\n-12000,-33000\n-11000,-34000\n10,20", "projected",
                        "lon,lat,name\n1,2,a\n1,2,\"cut", "Line 3")
                .forEach((text, cause) -> assertThatThrownBy(() -> shelters(text))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(cause));
        for (String encoding : List.of("UTF-32", "ISO-2022-JP")) {
            Path file = Scratch.file(folder, CLEAN.getBytes(Charset.forName(encoding)));
            assertThatThrownBy(() -> TownFiles.shelters(file, ReadOptions.NONE, Progress.NONE))
                    .hasMessageContaining("UTF-8");
        }
    }

    @Test
    void anExportKeepsTextAsTextAndLoadsAgain() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput.write(
                out,
                List.of("name", "lon", "lat", "capacity", "hazards"),
                List.of(
                        Arrays.asList("=1+1", -8.5, 0.0001, null, List.of(Hazard.FIRE, Hazard.STORM_SURGE)),
                        Arrays.asList("避難所, \"北\"", 139.0, 35.5, 20, null)));
        String text = out.toString(StandardCharsets.UTF_8);
        assertThat(text)
                .isEqualTo("\ufeffname,lon,lat,capacity,hazards\r\n'=1+1,-8.5,0.0001,,fire;storm-surge\r\n"
                        + "\"避難所, \"\"北\"\"\",139,35.5,20,\r\n");
        assertThat(shelters(text).items()).extracting(Shelter::name).containsExactly("=1+1", "避難所, \"北\"");
    }

    private Layer<Shelter> shelters(String text) {
        return shelters(text, ReadOptions.NONE);
    }

    private Layer<Shelter> shelters(String text, ReadOptions options) {
        return TownFiles.shelters(Scratch.file(folder, text), options, Progress.NONE);
    }

    private Layer<Party> people(String text) {
        return TownFiles.people(Scratch.file(folder, text), ReadOptions.NONE, Progress.NONE);
    }
}
