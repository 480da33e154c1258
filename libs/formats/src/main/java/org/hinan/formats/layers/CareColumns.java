package org.hinan.formats.layers;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Welfare;
import org.hinan.network.town.Mobility;

/** Reads how a party gets about, and whether it needs a welfare shelter. */
final class CareColumns {

    /** The part of a header that is about some of a party's members, and so not about its size. */
    static final String MEMBERS = "要(配慮|援護|支援|介護)|車(いす|イス|椅子)|wheelchair|\\bneeds\\b";

    private static final Map<Mobility, Pattern> WORDS = Map.of(
            Mobility.WALK, Pattern.compile("walk(ing|er)?|(on )?foot|pedestrian|徒歩|(自力|自立)(歩行)?|歩行(者|可能?)?|独歩|一般|健常者?"),
            Mobility.ELDERLY, Pattern.compile("elderly|senior|slow|cane|高齢者?|(杖|つえ|歩行器)(歩行|使用|利用)?"),
            Mobility.WHEELCHAIR, Pattern.compile("wheel ?chair( user)?|(電動)?車(いす|イス|椅子)((使用|利用)者?)?"));

    private static final Pattern LIST_MARK = Pattern.compile("\\s*[;,/、・()]\\s*");
    private static final Pattern YES = Pattern.compile("要|必要|はい|(使用|利用)(あり|する)?|[1-9]\\d{0,5}[人名]?");
    private static final Pattern NO = Pattern.compile("不要|いいえ|一般|該当なし|0[人名]");

    private static final Field PROFILE = Field.of("profile")
            .telling(
                    "profile|mobility|移動(手段|方法|区分)|避難(手段|方法)|歩行(区分|状況|状態|能力)",
                    Field.mostly(value -> !named(value).isEmpty()))
            .ifRivals(Field.Rivals.FIRST);

    private static final Field WHEELCHAIR = Field.of("isWheelchair")
            .telling("wheel ?chair|車(いす|イス|椅子)", Field.mostly(CareColumns::isMark))
            .never("不[可要]|なし|\\b(no|not|non)\\b")
            .ifRivals(Field.Rivals.ALL);

    private static final Field NEEDS = Field.of("needs")
            .telling(
                    "\\bneeds\\b|welfare|要(配慮|援護|支援|介護)|福祉避難",
                    Field.mostly(value -> isMark(value) || Welfare.namesNeeds(value)))
            .never("以外|不要|なし|\\b(no|not|non|id)\\b|番号")
            .ifRivals(Field.Rivals.ALL);

    static final List<Field> FIELDS = List.of(PROFILE, WHEELCHAIR, NEEDS);

    private CareColumns() {}

    /** The least mobile of all that the row names, which may be in a cell that says what its needs are. */
    static Mobility profile(Cells cells) {
        String stated = requireNonNullElse(cells.word(PROFILE), "");
        List<Mobility> named = new ArrayList<>(named(stated));
        if (named.isEmpty() && !HazardColumns.isBlank(stated)) {
            cells.flagUnclear(PROFILE);
        }
        cells.words(NEEDS).forEach(word -> named.addAll(named(word)));
        for (String mark : cells.words(WHEELCHAIR)) {
            if (isYes(mark) || named(mark).contains(Mobility.WHEELCHAIR)) {
                named.add(Mobility.WHEELCHAIR);
            } else if (!isNo(mark)) {
                cells.flagUnclear(WHEELCHAIR);
            }
        }
        return named.isEmpty() ? Mobility.WALK : Collections.max(named);
    }

    static boolean needs(Cells cells) {
        List<String> words = cells.words(NEEDS);
        boolean needs = words.stream().anyMatch(word -> isYes(word) || Welfare.namesNeeds(word));
        if (!needs && !words.stream().allMatch(CareColumns::isNo)) {
            cells.flagUnclear(NEEDS);
        }
        return needs;
    }

    /** Empty if the text says that one of them does not apply, as 車いす(不要) does. */
    private static List<Mobility> named(String text) {
        List<String> items = List.of(LIST_MARK.split(text));
        if (items.stream().anyMatch(item -> item.equals("不要") || HazardColumns.isUnfit(item))) {
            return List.of();
        }
        return WORDS.entrySet().stream()
                .filter(words -> items.stream().anyMatch(words.getValue().asMatchPredicate()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isMark(String word) {
        return isYes(word) || isNo(word);
    }

    private static boolean isYes(String word) {
        return HazardColumns.isFit(word) || YES.matcher(word).matches();
    }

    private static boolean isNo(String word) {
        return HazardColumns.isBlank(word)
                || HazardColumns.isUnfit(word)
                || NO.matcher(word).matches();
    }
}
