package org.hinan.formats.values;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number of persons from text such as 約300人, 収容人数:310 or 810人（2平方メートルあたり1人）, once it is folded. */
public final class Headcounts {

    private static final String CAPACITY =
            "(?:(?:想定|最大)?収容(?:可能)?(?:人数|人員|者数)|定員|capacity|(?:최대 ?)?수용 ?(?:가능 ?)?인원) ?[:=は]? ?";
    private static final String ROUGHLY = "(?:約|およそ|概ね|最大|약|~|approx\\.?|ca\\.)? ?";
    private static final String NUMBER = "(-?\\d(?:[\\d.,'’ 万만e+]{0,30}[\\d万만])?)";
    private static final String UNIT = " ?(?:人|名|명|persons?|people|pax)";

    /** A capacity that says what it is, anywhere in a note. */
    public static final Pattern LABELLED =
            Pattern.compile(CAPACITY + ROUGHLY + NUMBER + "(?:" + UNIT + "|(?= ?($|[(、。;/]|, )))(?! ?[~〜-])");

    private static final Pattern WHOLE_CELL = Pattern.compile("(?:" + CAPACITY + ")?" + ROUGHLY + NUMBER + "(?:" + UNIT
            + ")?(?:程度|程|まで)? ?(?:\\((?!世帯|m2|家族|households)[^()]*\\)|※.*)?");

    private Headcounts() {}

    /** Null unless the whole cell is one such number. */
    public static @Nullable Double of(String text, boolean decimalComma) {
        Matcher cell = WHOLE_CELL.matcher(text.replace('\u2212', '-').replace('\n', ' '));
        return cell.matches() ? Numbers.amount(cell.group(1), decimalComma) : null;
    }

    public static boolean isHeadcount(String text) {
        return Numbers.isUnknown(text) || of(text, false) != null || of(text, true) != null;
    }

    /** The capacity that a note states. Null if it states none, or several. */
    public static @Nullable Double inNote(String text) {
        List<String> stated = LABELLED.matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        return stated.size() == 1 ? Numbers.amount(stated.get(0), false) : null;
    }
}
