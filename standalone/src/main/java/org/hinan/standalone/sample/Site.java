package org.hinan.standalone.sample;

import java.util.List;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * A school or a park that serves as a shelter.
 *
 * @param meetingPoint where its path ends
 */
record Site(Wish wish, Polygon grounds, Coordinate meetingPoint) {

    /**
     * Where a site should go.
     *
     * @param maxSquareMetres it takes the first block around its anchor that is no larger
     * @param weight its share of the town's places, against the other sites
     */
    record Wish(Name name, Shelter.Kind kind, Coordinate anchor, double maxSquareMetres, int weight) {}

    static final List<Wish> WISHES = List.of(
            wish("城山公園 Shiroyama Park", Shelter.Kind.WIDE_AREA, 1300, 900, 60_000, 26),
            wish("港桜小学校 Minato-Sakura Elementary School", Shelter.Kind.SHELTER, 690, 930, 17_000, 13),
            wish("川南小学校 Kawaminami Elementary School", Shelter.Kind.SHELTER, 560, 370, 17_000, 12),
            wish("港桜中学校 Minato-Sakura Junior High School", Shelter.Kind.SHELTER, 1120, 330, 22_000, 15),
            wish("北高等学校 Kita High School", Shelter.Kind.SHELTER, 1040, 1200, 28_000, 15),
            wish("稲荷公園 Inari Park", Shelter.Kind.TEMPORARY, 390, 860, 6000, 5),
            wish("本町公園 Honmachi Park", Shelter.Kind.TEMPORARY, 980, 800, 6000, 5),
            wish("弁天公園 Benten Park", Shelter.Kind.TEMPORARY, 770, 470, 6000, 4),
            wish("若葉公園 Wakaba Park", Shelter.Kind.TEMPORARY, 1480, 430, 9000, 5));

    boolean isSchool() {
        return wish.kind() == Shelter.Kind.SHELTER;
    }

    private static Wish wish(String name, Shelter.Kind kind, double x, double y, double maxSquareMetres, int weight) {
        return new Wish(Name.parse(name).get(0), kind, new Coordinate(x, y), maxSquareMetres, weight);
    }
}
