package org.hinan.bench.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a run, as one Markdown table for each benchmark. */
public final class Report {

    private static final List<String> HEADER = List.of("figure", "measured", "clock", "value", "target", "holds");

    private final List<Section> sections = new ArrayList<>();
    private int failures;

    private record Section(String title, List<List<String>> rows, List<String> notes) {}

    /** Opens the table that the next rows go to. */
    public void begin(String title) {
        sections.add(new Section(title, new ArrayList<>(List.of(HEADER)), new ArrayList<>()));
    }

    /** One time divided by another. */
    public void ratio(String figure, Elapsed above, Elapsed below, Target target) {
        String clocks = Stream.of(above, below)
                .map(time -> time.clock().name())
                .distinct()
                .collect(Collectors.joining(" / "));
        add(figure, above + " / " + below, clocks, above.seconds() / below.seconds(), target);
    }

    /** A time that is only reported. */
    public void time(String figure, Elapsed time) {
        current().rows().add(List.of(figure, "", time.clock().name(), time.toString(), "", ""));
    }

    /** The percentage of cases of which something is true. A check of answers has the target of 100. */
    public void percent(String figure, long count, long cases, Target target) {
        add(figure + ", %", count + " of " + cases, "", 100.0 * count / cases, target);
    }

    /** Any other figure, with the measurements that it comes from. */
    public void value(String figure, String measured, double value, Target target) {
        add(figure, measured, "", value, target);
    }

    /** A line under the table. */
    public void note(String text) {
        current().notes().add(text);
    }

    /** Records that some figures could not be measured, which counts as a miss. */
    public void unfinished(String reason) {
        failures++;
        note("NOT FINISHED: " + reason);
    }

    public boolean allHold() {
        return failures == 0;
    }

    /** The table that was opened last, with its notes. */
    public String text() {
        StringBuilder text = new StringBuilder("\n## " + current().title() + "\n\n");
        appendTable(current().rows(), text);
        current().notes().forEach(note -> text.append('\n').append(note).append('\n'));
        return text.toString();
    }

    public String verdict() {
        return allHold() ? "Every target holds." : "Missed or not measured: " + failures + ".";
    }

    private void add(String figure, String measured, String clock, double value, Target target) {
        boolean holds = target.holds().test(value);
        failures += holds ? 0 : 1;
        String verdict = holds ? "yes" : "NO";
        current()
                .rows()
                .add(List.of(
                        figure,
                        measured,
                        clock,
                        Elapsed.rounded(value),
                        target.text(),
                        target.equals(Target.NONE) ? "" : verdict));
    }

    private Section current() {
        return sections.get(sections.size() - 1);
    }

    private static void appendTable(List<List<String>> rows, StringBuilder text) {
        int[] widths = IntStream.range(0, HEADER.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                text.append("| ").append(cell).append(" ".repeat(widths[column] - cell.length() + 1));
            }
            text.append("|\n");
        }
    }
}
