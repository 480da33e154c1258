package org.hinan.formats.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hinan.formats.grid.GridRows;
import org.hinan.formats.grid.Layout;
import org.hinan.formats.grid.Line;
import org.hinan.formats.rows.Vocabulary;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook: the one that the user names, or else the only one with positions. */
public final class SheetRows extends GridRows {

    private static final int MAX_SHEETS = 200;

    private final Workbook workbook;
    private final Workbook.Tab tab;
    private final Layout layout;
    private final List<String> otherSheets;

    public SheetRows(SourceFile file, @Nullable String sheet, Vocabulary vocabulary, Progress progress) {
        super(vocabulary);
        workbook = new Workbook(file, progress);
        List<Workbook.Tab> tabs = workbook.tabs();
        Limits.require(tabs.size(), MAX_SHEETS, "The workbook", "sheets");
        boolean named = sheet != null && !sheet.isBlank();
        tab = named ? named(tabs, requireNonNull(sheet)) : plainest(workbook, tabs, vocabulary);
        layout = layoutOf(workbook, tab, vocabulary);
        otherSheets = named
                ? List.of()
                : namesOf(tabs.stream().filter(Predicate.not(tab::equals)).toList());
    }

    private static Workbook.Tab named(List<Workbook.Tab> tabs, String sheet) {
        String wanted = Texts.fold(sheet).strip();
        return tabs.stream()
                .filter(tab -> Texts.fold(tab.name()).strip().equals(wanted))
                .findFirst()
                .or(() -> tabs.stream()
                        .filter(tab -> String.valueOf(tab.number()).equals(wanted))
                        .findFirst())
                .orElseThrow(() -> new BadInputException("'sheet' is %s, but the workbook has only: %s."
                        .formatted(Texts.quote(sheet), Texts.quoteAll(namesOf(tabs)))));
    }

    private static Workbook.Tab plainest(Workbook workbook, List<Workbook.Tab> tabs, Vocabulary vocabulary) {
        List<Workbook.Tab> shown = tabs.stream().filter(tab -> !tab.hidden()).toList();
        if (shown.size() == 1) {
            return shown.get(0);
        }
        List<Workbook.Tab> fitting = shown.stream()
                .filter(tab -> vocabulary.hasPosition(
                        layoutOf(workbook, tab, vocabulary).headers()))
                .toList();
        if (fitting.size() != 1) {
            throw new BadInputException(
                    fitting.isEmpty()
                            ? "No sheet has columns of longitude and latitude, and addresses are not looked up. To see a sheet's columns, name it with 'sheet': %s."
                                    .formatted(Texts.quoteAll(namesOf(tabs)))
                            : "The sheets %s each hold a table with positions. Name one with 'sheet'."
                                    .formatted(Texts.quoteAll(namesOf(fitting))));
        }
        return fitting.get(0);
    }

    private static Layout layoutOf(Workbook workbook, Workbook.Tab tab, Vocabulary vocabulary) {
        List<Line> head = new ArrayList<>();
        workbook.visit(tab, line -> head.add(line) && Layout.needsMore(head));
        return Layout.of(head, vocabulary);
    }

    private static List<String> namesOf(List<Workbook.Tab> tabs) {
        return tabs.stream().map(Workbook.Tab::name).toList();
    }

    @Override
    public @Nullable String encoding() {
        return null;
    }

    @Override
    public String layer() {
        return tab.name();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(super.warnings());
        if (!otherSheets.isEmpty()) {
            warnings.add("These sheets were not read: %s.".formatted(Texts.quoteAll(otherSheets)));
        }
        return warnings;
    }

    @Override
    protected Layout layout() {
        return layout;
    }

    /** A sheet need not state its size, so progress is told against the most rows that Excel has. */
    @Override
    protected void visit(Predicate<Line> visitor, Progress progress) {
        workbook.visit(tab, line -> {
            progress.report(Math.max(0, Math.min(1, line.number() / 1_048_576.0)));
            return visitor.test(line);
        });
    }
}
