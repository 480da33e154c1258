package org.hinan.standalone.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A name on a sign, and its English form. */
record Name(String japanese, String english) {

    private static final List<Name> STEMS = parse("梅 Ume,松 Matsu,柳 Yanagi,藤 Fuji,椿 Tsubaki,楓 Kaede,菊 Kiku,萩 Hagi,"
            + "鍛冶屋 Kajiya,紺屋 Konya,米屋 Komeya,桶屋 Okeya,稲荷 Inari,天神 Tenjin,八幡 Hachiman,弁天 Benten,"
            + "朝日 Asahi,月見 Tsukimi,汐見 Shiomi,千鳥 Chidori,鶴 Tsuru,亀 Kame,若葉 Wakaba,清水 Shimizu");
    private static final List<Name> ENDINGS = parse("通り -dori,小路 -koji,横丁 -yokocho,坂 -zaka,新道 -shindo");

    /** Names written as {@code "梅 Ume,松 Matsu"}. */
    static List<Name> parse(String pairs) {
        return Stream.of(pairs.split(",", -1))
                .map(pair -> pair.split(" ", 2))
                .map(pair -> new Name(pair[0], pair[1]))
                .toList();
    }

    /** Different names for side streets, shuffled. */
    static Deque<Name> forStreets(Random random) {
        List<Name> names = new ArrayList<>();
        for (Name stem : STEMS) {
            ENDINGS.forEach(
                    ending -> names.add(new Name(stem.japanese + ending.japanese, stem.english + ending.english)));
        }
        Collections.shuffle(names, random);
        return new ArrayDeque<>(names);
    }
}
