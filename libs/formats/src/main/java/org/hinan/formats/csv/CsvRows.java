package org.hinan.formats.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.formats.grid.GridRows;
import org.hinan.formats.grid.Layout;
import org.hinan.formats.grid.Line;
import org.hinan.formats.rows.Vocabulary;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** The rows of a table whose cells are separated by commas, semicolons, tabs or bars. */
public final class CsvRows extends GridRows {

    private static final String SEPARATORS = ",;\t|";

    private final SourceFile file;
    private final String encoding;
    private final char separator;
    private final Layout layout;
    private final int usualWidth;
    private final boolean dropsEmptyEnds;
    private final Warnings shortRows = new Warnings();

    /** The first lines, as one separator splits them. */
    private record Trial(char separator, List<Line> head, int known) {

        long splitLines() {
            return head.stream().filter(line -> line.extent() > 1).count();
        }
    }

    public CsvRows(SourceFile file, Vocabulary vocabulary) {
        super(vocabulary);
        this.file = file;
        try {
            encoding = file.encoding().name();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Decimal commas split the rows too, so it is the header that tells. Of equals, the last has no such excuse.
        Trial best = SEPARATORS
                .chars()
                .mapToObj(candidate -> trial(file, (char) candidate, vocabulary))
                .sorted(Comparator.comparingInt(Trial::known).thenComparingLong(Trial::splitLines))
                .toList()
                .get(SEPARATORS.length() - 1);
        separator = best.separator();
        layout = Layout.of(best.head(), vocabulary);
        List<Line> data = best.head().stream()
                .filter(line -> line.number() > layout.lastHeading())
                .toList();
        usualWidth =
                data.stream()
                        .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()))
                        .entrySet()
                        .stream()
                        .filter(width -> 2 * width.getValue() > data.size())
                        .mapToInt(Map.Entry::getKey)
                        .findFirst()
                        .orElse(layout.headers().size());
        dropsEmptyEnds = data.stream()
                        .allMatch(line -> line.extent() == line.cells().size())
                && data.stream()
                                .filter(line -> line.extent() > 1
                                        && line.extent() < layout.headers().size())
                                .count()
                        > 1;
    }

    private static Trial trial(SourceFile file, char separator, Vocabulary vocabulary) {
        List<Line> head = new ArrayList<>();
        try {
            CsvLines.visit(file.text(Progress.NONE), separator, line -> head.add(line) && Layout.needsMore(head));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (Limits.ExceededException e) {
            throw e;
        } catch (BadInputException wrongSeparator) {
            // Quotes do not parse under the wrong separator. Under the right one, the fault is met again.
        }
        int known = head.stream()
                .filter(line -> line.extent() > 1)
                .mapToInt(line -> vocabulary.countKnown(line.cells()))
                .max()
                .orElse(0);
        return new Trial(separator, head, known > 1 ? known : 0);
    }

    @Override
    public String encoding() {
        return encoding;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(super.warnings().stream(), shortRows.list().stream())
                .toList();
    }

    @Override
    protected Layout layout() {
        return layout;
    }

    @Override
    protected void visit(Predicate<Line> visitor, Progress progress) {
        try {
            CsvLines.visit(file.text(progress), separator, visitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A separator too many or too few moves every later value under the wrong header, unless it is the file's habit. */
    @Override
    protected @Nullable String misfit(Line line) {
        List<String> headers = layout.headers();
        int width = line.cells().size();
        int named = new Line(0, headers).extent();
        if (width == headers.size() || (width == usualWidth && width >= named && line.extent() <= headers.size())) {
            return null;
        }
        if (dropsEmptyEnds && width < headers.size()) {
            shortRows.flagRow(
                    "Rows with fewer cells than the header, whose last cells were taken as empty", line.number());
            return null;
        }
        return "The row has %d cells, but the header has %d. Put quotes around values that hold a separator."
                .formatted(width, headers.size());
    }
}
