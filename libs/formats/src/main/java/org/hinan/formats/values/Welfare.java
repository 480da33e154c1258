package org.hinan.formats.values;

import java.util.regex.Pattern;

/** The words for welfare shelters, and for the people whom they are kept for. The text is in lower case. */
public final class Welfare {

    private static final Pattern KIND = Pattern.compile("福祉|welfare|special.?needs");

    /** A 福祉センター is a hall like any other, so a name has to say more than a kind does. */
    private static final Pattern NAME = Pattern.compile("福祉避難(所|施設)|(welfare|special.?needs) (evacuation )?shelter");

    private static final Pattern LABEL = Pattern.compile("(指定)?福祉避難所|(welfare|special.?needs) shelter");

    private static final Pattern PEOPLE =
            Pattern.compile("要(配慮|援護|支援|介護)|高齢|障(害|がい|碍)|介[護助]|妊|産婦|乳幼?児|医療的?ケア|難病|認知症|車(いす|イス|椅子)"
                    + "|elderly|senior|disab|special.?needs|pregnan|infant|medical|wheelchair|\\bcare\\b");

    private static final Pattern ALL_BUT_THEM = Pattern.compile(
            "(%1$s)[^、,()]*(以外|を除く)(の?(方|者|住民))?\\)?$|(except|other than) [a-z ]*(%1$s)".formatted(PEOPLE.pattern()));

    private static final Pattern REVERSED = Pattern.compile(
            "以外|除[くき外]|ではない|でない|不[可要]|(なし|無し)\\)?$|^非|解除|廃止|\\b(non?|not|except|excluding|other than|former)\\b");

    private static final Pattern LIST_MARK = Pattern.compile("\\s*(?:[;,/、。・()]|兼|及び|および|\\band\\b)\\s*");
    private static final Pattern ORDINARY_KIND =
            Pattern.compile("(一般|収容|広域|一時|(指定)?緊急)?避難(所|場所|地)|(指定)?一般(避難所)?|general( shelter)?");
    private static final Pattern CORNER = Pattern.compile("併設|福祉(避難)?(室|スペース|コーナー)");

    private static final Pattern EVERYONE = Pattern.compile(
            "一般の?(方|者|住民|市民|避難者)?|全員|全て|すべて|(どなた|誰)でも|(制限|指定|特に)なし|all|everyone|anyone|(the )?(general )?public");
    private static final Pattern NEIGHBOURS =
            Pattern.compile("一般|[住市区町村]民|避難者|被災者|帰宅困難|町内?会|自治会|residents|evacuee|displaced|victim|disaster");

    private Welfare() {}

    /** Whether a shelter's kind, or list of kinds, has a welfare shelter in it. */
    public static boolean isKind(String text) {
        return says(KIND, text);
    }

    /** Whether a list of kinds has an ordinary shelter too, or only a room for people with needs within one. */
    public static boolean isAlsoOrdinary(String kinds) {
        return CORNER.matcher(kinds).find() || hasItem(ORDINARY_KIND, kinds);
    }

    /** Whether a shelter's name calls it a welfare shelter, and no ordinary one. */
    public static boolean isName(String text) {
        return says(NAME, text) && !isAlsoOrdinary(text);
    }

    /** Whether a text, or an entry of the list that it is, is just the word for a welfare shelter. */
    public static boolean isLabel(String text) {
        return hasItem(LABEL, text) && isKind(text);
    }

    /** Whether a text names people who need care. */
    public static boolean namesNeeds(String text) {
        return says(PEOPLE, text);
    }

    /** Whether a shelter that takes only these people is closed to the public. Any group but the neighbours makes it so. */
    public static boolean restricts(String admitted) {
        if (Numbers.isUnknown(admitted) || hasItem(EVERYONE, admitted)) {
            return false;
        }
        return PEOPLE.matcher(admitted).find()
                ? !ALL_BUT_THEM.matcher(admitted).find()
                : !NEIGHBOURS.matcher(admitted).find();
    }

    private static boolean says(Pattern words, String text) {
        return words.matcher(text).find() && !REVERSED.matcher(text).find();
    }

    private static boolean hasItem(Pattern item, String list) {
        return LIST_MARK.splitAsStream(list).anyMatch(item.asMatchPredicate());
    }
}
