package org.hinan.standalone.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.formats.Extract;
import org.hinan.formats.Layer;
import org.hinan.formats.ReadOptions;
import org.hinan.formats.TownFiles;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

class SampleTownTest {

    @TempDir
    Path folder;

    @Test
    void aSeedAlwaysGivesTheSameTown() {
        SampleTown town = SampleTown.generate(SampleTown.DEFAULT_SEED);
        SampleTown again = SampleTown.generate(SampleTown.DEFAULT_SEED);
        assertThat(Arrays.mismatch(again.osmXml(), town.osmXml())).isEqualTo(-1);
        assertThat(Arrays.mismatch(again.sheltersCsv(), town.sheltersCsv())).isEqualTo(-1);
        assertThat(Arrays.mismatch(again.districtsGeoJson(), town.districtsGeoJson()))
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(again.peopleCsv(), town.peopleCsv())).isEqualTo(-1);
        assertThat(again.damage()).isEqualTo(town.damage());
        assertThat(Arrays.equals(SampleTown.generate(7).osmXml(), town.osmXml()))
                .isFalse();
        assertThat(town.name()).contains("fictional");
    }

    @ParameterizedTest
    @ValueSource(longs = {SampleTown.DEFAULT_SEED, 42, -7})
    void theTownLoadsWholeAndHangsTogether(long seed) throws IOException {
        SampleTown town = SampleTown.generate(seed);
        Extract extract = TownFiles.extract(file(town.osmXml()), Progress.NONE);
        assertThat(extract.report().warnings()).isEmpty();
        assertThat(extract.buildings().size()).isBetween(3000, 4500);
        assertThat(extract.links().stream().filter(link -> link.road().level() == Level.BRIDGE))
                .hasSize(4);
        checkNothingOverlaps(extract);
        checkDamage(town.damage(), extract.links());
        checkPeople(town);
    }

    private static void checkNothingOverlaps(Extract extract) {
        LocalProjection projection =
                LocalProjection.around(extract.links().get(0).line().getEnvelopeInternal());
        List<Geometry> footprints = extract.buildings().stream()
                .map(building -> projection.toMetres(building.footprint()))
                .toList();
        STRtree index = new STRtree();
        footprints.forEach(footprint -> index.insert(footprint.getEnvelopeInternal(), footprint));
        for (Geometry footprint : footprints) {
            assertThat(touching(index, footprint)).isEqualTo(1);
        }
        for (Link link : extract.links()) {
            double width = Objects.requireNonNullElse(link.road().widthMetres(), 3.0);
            assertThat(touching(index, projection.toMetres(link.line()).buffer(width / 2)))
                    .as(link.id())
                    .isZero();
        }
        for (Landmark landmark : extract.landmarks()) {
            long buildings = touching(index, projection.toMetres(landmark.geometry()));
            assertThat(buildings > 0).as(landmark.name()).isEqualTo(landmark.kind() == Landmark.Kind.SCHOOL);
        }
    }

    private static long touching(STRtree index, Geometry shape) {
        List<?> near = index.query(shape.getEnvelopeInternal());
        return near.stream().filter(other -> shape.intersects((Geometry) other)).count();
    }

    private static void checkDamage(List<SampleTown.Damage> damage, List<Link> links) {
        Set<Link> damaged = new HashSet<>();
        for (SampleTown.Damage site : damage) {
            Point point = site.position().toPoint();
            Link link = Collections.min(
                    links,
                    Comparator.comparingDouble(candidate -> candidate.line().distance(point)));
            assertThat(new LengthIndexedLine(link.line()).project(point.getCoordinate())
                            / link.line().getLength())
                    .isBetween(0.4, 0.6);
            damaged.add(link);
        }
        assertThat(damaged).hasSize(7).allMatch(link -> link.road().allows(Mode.DRIVE));
        assertThat(damaged)
                .filteredOn(link -> link.road().level() == Level.BRIDGE)
                .hasSize(1);
        UnionFind<String> parts = new UnionFind<>(links.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .collect(Collectors.toSet()));
        links.stream()
                .filter(link -> link.road().allows(Mode.WALK) && !damaged.contains(link))
                .forEach(link -> parts.union(link.from(), link.to()));
        assertThat(parts.numberOfSets()).isEqualTo(1);
    }

    private void checkPeople(SampleTown town) throws IOException {
        List<Party> people = whole(TownFiles.people(file(town.peopleCsv()), ReadOptions.NONE, Progress.NONE));
        List<Shelter> shelters = whole(TownFiles.shelters(file(town.sheltersCsv()), ReadOptions.NONE, Progress.NONE));
        List<District> districts =
                whole(TownFiles.districts(file(town.districtsGeoJson()), ReadOptions.NONE, Progress.NONE));
        int persons = people.stream().mapToInt(Party::size).sum();
        assertThat(persons).isBetween(6700, 7300);
        assertThat(shelters).hasSize(9).allMatch(shelter -> shelter.takesPeople(Hazard.EARTHQUAKE));
        assertThat(shelters.stream().mapToDouble(Shelter::capacity).sum() / persons)
                .isBetween(1.14, 1.16);
        assertThat(districts).hasSize(16);
        assertThat(districts.stream().mapToInt(District::population).sum()).isEqualTo(persons);
        for (District district : districts) {
            PreparedGeometry outline = PreparedGeometryFactory.prepare(district.outline());
            assertThat(people.stream()
                            .filter(party -> outline.contains(party.position().toPoint()))
                            .mapToInt(Party::size)
                            .sum())
                    .isPositive()
                    .isEqualTo(district.population());
        }
    }

    private static <T> List<T> whole(Layer<T> layer) {
        assertThat(layer.report().skipped()).isEmpty();
        assertThat(layer.report().warnings()).isEmpty();
        return layer.items();
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("upload"), content);
    }
}
