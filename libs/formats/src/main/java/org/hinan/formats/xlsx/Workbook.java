package org.hinan.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hinan.formats.features.Collector;
import org.hinan.formats.grid.Line;
import org.hinan.formats.source.Archive;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.source.Xml;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** Streams the sheets of an xlsx file. Only its shared strings are held in memory. */
final class Workbook {

    /** Excel shows 15 digits, and stores 35.7 as 35.700000000000003. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /** The heap that shared strings take, for each byte of their XML. */
    private static final int STRING_BYTES = 4;

    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d{1,7}");

    private final SourceFile file;

    /** A sheet, with its number from 1. */
    record Tab(int number, String name, boolean hidden) {}

    /** The library bounds nothing, so each part first passes the limits on size and nesting, and its checksum. */
    Workbook(SourceFile file, Progress progress) {
        this.file = file;
        List<Archive.Entry> parts = file.archive().entries();
        if (parts.stream().noneMatch(part -> part.name().matches("xl/[^/]+\\.xml"))) {
            throw new BadInputException(
                    "The file is an Office document, but not an xlsx workbook. Save it as xlsx or CSV.");
        }
        for (int index = 0; index < parts.size(); index++) {
            progress.report((double) index / parts.size());
            if (parts.get(index).extension().matches("xml|rels")) {
                check(parts.get(index), progress.part((double) index / parts.size(), (index + 1.0) / parts.size()));
            }
        }
    }

    private void check(Archive.Entry part, Progress progress) {
        if (Texts.fold(part.name()).contains("strings")) {
            Limits.requireMemory(STRING_BYTES * part.size());
        }
        try (InputStream in = file.bytes(part, progress)) {
            XMLStreamReader xml = Xml.open(in);
            long cells = 0;
            long characters = 0;
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()
                        && (xml.getLocalName().equals("row")
                                || xml.getLocalName().equals("si"))) {
                    cells = 0;
                    characters = 0;
                }
                if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                    cells++;
                    requireColumn(xml.getAttributeValue(null, "r"));
                }
                characters += xml.isCharacters() ? xml.getTextLength() : 0;
                // Excel's own last column, since formats alone can fill a row.
                Limits.require(cells, 16_384, "A row of the workbook", "cells");
                Limits.require(characters, Limits.MAX_FEATURE_BYTES, "A row of the workbook", "characters");
            }
        } catch (XMLStreamException e) {
            throw Xml.malformed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The library makes room for every column up to the one that an address names. */
    private static void requireColumn(@Nullable String address) {
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new BadInputException(
                    "The workbook has a cell %s, outside the columns and rows of a sheet. Save it again."
                            .formatted(Texts.quote(address)));
        }
    }

    List<Tab> tabs() {
        try (ReadableWorkbook book = open()) {
            return guarded(() -> book.getSheets()
                    .map(sheet -> new Tab(
                            sheet.getIndex() + 1, sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE))
                    .toList());
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Hands over a sheet's lines that are not blank, for as long as the visitor says true. */
    void visit(Tab tab, Predicate<Line> visitor) {
        try (ReadableWorkbook book = open();
                Stream<Row> stream = rowsOf(book.getSheet(tab.number() - 1).orElseThrow())) {
            Iterator<Line> lines =
                    stream.map(row -> lineOf(row.getRowNum(), row.stream())).iterator();
            boolean wanted = true;
            while (wanted && guarded(lines::hasNext)) {
                Line line = lines.next();
                wanted = line.isBlank() || visitor.test(line);
            }
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private ReadableWorkbook open() {
        return guarded(() -> new ReadableWorkbook(file.path().toFile()));
    }

    private static Stream<Row> rowsOf(Sheet sheet) {
        return guarded(sheet::openStream);
    }

    private static Line lineOf(int number, Stream<@Nullable Cell> cells) {
        List<String> texts = cells.map(Workbook::text).toList();
        return Line.of(number, texts.subList(0, new Line(number, texts).extent()));
    }

    private static String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (value instanceof BigDecimal number) {
            return Collector.text(number.round(SHOWN_DIGITS).doubleValue());
        }
        return value == null ? "" : value.toString();
    }

    /** The library meets a part that is missing or senseless with whichever exception comes first. */
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            throw damaged(e);
        }
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "The workbook is damaged. Open it in a spreadsheet, and save it again as xlsx or CSV.", cause);
    }
}
