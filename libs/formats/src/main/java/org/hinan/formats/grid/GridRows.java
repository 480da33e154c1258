package org.hinan.formats.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.rows.Vocabulary;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** The rows of the table in a grid. */
public abstract class GridRows implements RowSource {

    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub ?)?totals?|sum|[合総小]?[ 　]*計|합계|총계|소계):?");

    private final Vocabulary vocabulary;

    protected GridRows(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Hands over the lines that are not blank, for as long as the visitor says true. */
    protected abstract void visit(Predicate<Line> visitor, Progress progress);

    protected abstract Layout layout();

    /** Why a line's cells cannot be put under the headers, or null if they can. */
    protected @Nullable String misfit(Line line) {
        return null;
    }

    @Override
    public List<String> headers() {
        return layout().headers();
    }

    @Override
    public boolean hasGeometry() {
        return false;
    }

    @Override
    public boolean hasHeaderRow() {
        return layout().isHeaded();
    }

    @Override
    public void forEach(Consumer<Row> consumer, Progress progress) {
        visit(
                line -> {
                    if (layout().isData(line)) {
                        consumer.accept(row(line));
                    }
                    return true;
                },
                progress);
    }

    @Override
    public List<String> warnings() {
        List<Line> titles = layout().titles();
        if (titles.isEmpty()) {
            return List.of();
        }
        return List.of("The rows above the table were not read: %s."
                .formatted(titles.stream()
                        .map(line -> "row %d %s"
                                .formatted(
                                        line.number(), Texts.quote(line.filled().collect(Collectors.joining(" ")))))
                        .collect(Collectors.joining(", "))));
    }

    @Override
    public List<String> titles() {
        return layout().titles().stream().flatMap(Line::filled).toList();
    }

    private Row row(Line line) {
        if (layout().isAnotherHeader(line, vocabulary)) {
            throw new BadInputException(
                    "Row %d heads a second table, with other columns. Save each table as a file or a sheet of its own, and add the second to the layer."
                            .formatted(line.number()));
        }
        String fault = TOTAL.matcher(line.filled().findFirst().orElse("")).matches()
                ? "It is a total of other rows."
                : misfit(line);
        if (fault != null) {
            return Row.faulty(line.number(), new BadInputException(fault));
        }
        List<String> headers = headers();
        Map<String, String> cells = new HashMap<>();
        for (int column = 0; column < headers.size(); column++) {
            cells.put(headers.get(column), line.cell(column));
        }
        return new Row(line.number(), cells, null, null);
    }
}
