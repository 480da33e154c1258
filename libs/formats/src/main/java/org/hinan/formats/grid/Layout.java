package org.hinan.formats.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hinan.formats.rows.Vocabulary;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Texts;

/**
 * Where the table starts in a grid, as told from its first lines.
 *
 * @param headers one for each column, each different from the others unless it is empty
 * @param lastHeading the number of the last line that is not data; 0 if the table has no header
 * @param titles the lines above the header
 */
public record Layout(List<String> headers, int lastHeading, List<Line> titles) {

    /** How many lines that are not blank are looked at. */
    private static final int HEAD_LINES = 50;

    private static final int HEAD_CHARACTERS = 2_000_000;

    private static final Pattern FRACTION = Pattern.compile("\\d[.,]\\d");

    /** Whether the first lines of a grid are too few yet to tell its layout from. */
    public static boolean needsMore(List<Line> head) {
        return head.size() < HEAD_LINES
                && head.stream().flatMap(Line::filled).mapToLong(String::length).sum() < HEAD_CHARACTERS;
    }

    /** The header is the line that names the most fields. Without one, the columns are headed by their numbers. */
    public static Layout of(List<Line> head, Vocabulary vocabulary) {
        long widest =
                head.stream().mapToLong(line -> line.filled().count()).max().orElse(0);
        int best = -1;
        int most = 1;
        for (int index = 0; index < head.size(); index++) {
            int known = hasFractions(head.get(index))
                    ? 0
                    : vocabulary.countKnown(head.get(index).cells());
            if (known > most) {
                best = index;
                most = known;
            }
        }
        for (int index = 0; best < 0 && index < head.size(); index++) {
            if (2 * head.get(index).filled().count() > widest) {
                if (numbersIn(head.get(index)) >= 2) {
                    return numbered(head.get(index), head.subList(0, index));
                }
                best = index;
            }
        }
        return best < 0 ? new Layout(List.of(), 0, List.of()) : headedAt(best, head);
    }

    private static Layout numbered(Line first, List<Line> titles) {
        return new Layout(
                IntStream.rangeClosed(1, first.cells().size())
                        .mapToObj(String::valueOf)
                        .toList(),
                0,
                titles);
    }

    /** Merged cells leave a header in two lines, such as 災害種別 over 洪水 and 地震. Each has gaps that the other fills. */
    private static Layout headedAt(int index, List<Line> head) {
        int first = index > 0 && isUpperTier(head.get(index - 1), head.get(index)) ? index - 1 : index;
        int last = first == index && index + 1 < head.size() && isUpperTier(head.get(index), head.get(index + 1))
                ? index + 1
                : index;
        List<Line> below = head.subList(last + 1, head.size());
        List<String> headers = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int column = 0;
                column
                        < Math.max(
                                head.get(first).cells().size(),
                                head.get(last).cells().size());
                column++) {
            String lower = first == last ? "" : head.get(last).cell(column);
            String upper = upperOf(column, head.get(first), head.get(last));
            String header = Texts.cut((upper + " " + lower).strip().replaceAll("\\s+", " "), Texts.MAX_NAME_LENGTH);
            int at = column;
            if (header.isEmpty()
                    && below.stream().anyMatch(line -> !line.cell(at).isEmpty())) {
                header = "column " + (column + 1);
            }
            while (!header.isEmpty() && !seen.add(header)) {
                header = "%s (%d)".formatted(header, column + 1);
            }
            headers.add(header);
        }
        return new Layout(headers, head.get(last).number(), head.subList(0, first));
    }

    /** A merged cell holds its text in its first column only, and runs on for as long as the lower tier does. */
    private static String upperOf(int column, Line upper, Line lower) {
        int start = column;
        while (start > 0
                && upper.cell(start).isEmpty()
                && !lower.cell(start).isEmpty()
                && !lower.cell(start - 1).isEmpty()) {
            start--;
        }
        return upper.cell(start);
    }

    private static boolean isUpperTier(Line upper, Line lower) {
        return upper.filled().count() > 2
                && lower.filled().count() > 1
                && numbersIn(upper) + numbersIn(lower) == 0
                && fillsGap(upper, lower)
                && fillsGap(lower, upper);
    }

    private static boolean fillsGap(Line line, Line other) {
        return IntStream.range(0, line.extent())
                .anyMatch(column ->
                        !line.cell(column).isEmpty() && other.cell(column).isEmpty());
    }

    private static long numbersIn(Line line) {
        return line.filled()
                .map(Texts::fold)
                .filter(cell -> Numbers.coordinate(cell) != null)
                .count();
    }

    /** As a position has, and a header has not. */
    private static boolean hasFractions(Line line) {
        return line.filled()
                        .filter(Numbers::isNumber)
                        .filter(cell -> FRACTION.matcher(Texts.fold(cell)).find())
                        .count()
                >= 2;
    }

    /** Whether a line further down heads another table, and does not just repeat this one's header. */
    boolean isAnotherHeader(Line line, Vocabulary vocabulary) {
        return line.filled().noneMatch(Numbers::isNumber)
                && vocabulary.hasPosition(line.cells())
                && vocabulary.countKnown(line.cells()) > 2
                && IntStream.range(0, line.extent())
                        .anyMatch(column -> !line.cell(column).isEmpty()
                                && (column >= headers.size()
                                        || !headers.get(column)
                                                .contains(line.cell(column).replaceAll("\\s+", " "))));
    }

    boolean isHeaded() {
        return lastHeading > 0;
    }

    boolean isData(Line line) {
        return line.number()
                > Math.max(
                        lastHeading,
                        titles.isEmpty() ? 0 : titles.get(titles.size() - 1).number());
    }
}
