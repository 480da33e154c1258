package org.hinan.formats.text;

/** How unlike real names and addresses a decoded text is. */
final class Oddness {

    static final char UNDECODED = '\ufffd';

    /** A reading with any fault loses to a sound one that is otherwise as good. */
    private static final double ANY_FAULT = 0.15;

    private static final double EACH_FAULT = 5;

    /** Lists do give readings in half-width kana, but nearly any EUC text turns into them too. */
    private static final double HALF_WIDTH_KANA = 0.25;

    private static final String LATIN_SIGNS = "\u00a0’‘“”–—…•€£°²³ºª«»§·½×®©œŒ´";

    private Oddness() {}

    /** Roughly the share of odd characters among those outside ASCII. */
    static double of(String text, Encoding encoding) {
        double odd = 0;
        int count = 0;
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) == UNDECODED) {
                odd += EACH_FAULT;
                count++;
            } else if (isWide(text, index)) {
                odd += encoding.equals(Encoding.WINDOWS_1252)
                        ? inLatin(text, index)
                        : inEastAsian(text, index, encoding);
                count++;
            }
        }
        return odd / Math.max(1, count) + (text.indexOf(UNDECODED) < 0 ? 0 : ANY_FAULT);
    }

    /** Accented letters come singly or in pairs, among plain ones. */
    private static double inLatin(String text, int index) {
        char c = text.charAt(index);
        boolean before = isWide(text, index - 1);
        boolean after = isWide(text, index + 1);
        boolean crowded = (before && (after || isWide(text, index - 2))) || (after && isWide(text, index + 2));
        boolean barePair = (before && !isLetter(text, index - 2) && !isLetter(text, index + 1))
                || (after && !isLetter(text, index - 1) && !isLetter(text, index + 2));
        boolean letter = c >= 'À' && c <= 'ÿ';
        boolean capitalInside =
                letter && Character.isUpperCase(c) && index > 0 && Character.isLowerCase(text.charAt(index - 1));
        boolean signOpensWord =
                !letter && !isLetter(text, index - 1) && isLetter(text, index + 1) && "’”–—•".indexOf(c) >= 0;
        return crowded || barePair || capitalInside || signOpensWord || !(letter || LATIN_SIGNS.indexOf(c) >= 0)
                ? 1
                : 0;
    }

    /** The national standards put their signs, their syllables and their everyday characters in known rows. */
    private static double inEastAsian(String text, int index, Encoding encoding) {
        char c = text.charAt(index);
        boolean alone = !isWide(text, index - 1) && !isWide(text, index + 1);
        if (alone && (isLetter(text, index - 1) || isLetter(text, index + 1))) {
            return 1;
        }
        if (c >= '｡' && c <= 'ﾟ') {
            return alone ? 1 : HALF_WIDTH_KANA;
        }
        boolean korean = encoding.equals(Encoding.CP949);
        byte[] bytes = String.valueOf(c).getBytes((korean ? encoding : Encoding.EUC_JP).charset());
        if (bytes.length != 2 || Byte.toUnsignedInt(bytes[1]) < 0xa1) {
            return 1;
        }
        int row = Byte.toUnsignedInt(bytes[0]) - 0xa0;
        boolean usual = korean
                ? (row >= 1 && row <= 3) || (row >= 16 && row <= 40)
                : (row >= 1 && row <= 5) || row == 13 || (row >= 16 && row <= 47);
        return usual ? 0 : 1;
    }

    private static boolean isWide(String text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) > 0x7f;
    }

    private static boolean isLetter(String text, int index) {
        return index >= 0 && index < text.length() && !isWide(text, index) && Character.isLetter(text.charAt(index));
    }
}
