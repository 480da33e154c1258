package org.hinan.formats.layers;

import java.util.List;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Welfare;
import org.jspecify.annotations.Nullable;

/** Reads whether a shelter is kept for people with needs: from a mark, or else from whom it admits, its kind, a note or its name. */
final class WelfareColumns {

    private static final Field MARK = Field.of("isWelfare", "welfare")
            .telling(
                    "^(指定)?福祉避難所(の?(指定|有無|該当|区分|フラグ))*$|^(is )?(welfare|special needs)( shelter)?$",
                    Field.mostly(value -> HazardColumns.isMark(value) || Welfare.isKind(value)));

    private static final Field ONLY_FOR = Field.of("onlyFor", "受入対象者", "受け入れ対象者", "受入れ対象者", "social_facility:for");

    /** Remarks, or a second column of kinds. */
    private static final Field NOTE = Field.of("welfareNote")
            .labelled(values -> values.stream().anyMatch(Welfare::isLabel))
            .ifRivals(Field.Rivals.FIRST);

    static final List<Field> FIELDS = List.of(MARK, ONLY_FOR, NOTE);

    private WelfareColumns() {}

    /** The kind is the word in that column, and the name is as written. */
    static boolean read(Cells cells, @Nullable String kind, @Nullable String name) {
        String mark = cells.word(MARK);
        if (mark != null && !HazardColumns.isBlank(mark)) {
            if (HazardColumns.isFit(mark) || HazardColumns.isUnfit(mark)) {
                return HazardColumns.isFit(mark);
            }
            if (Welfare.isKind(mark)) {
                return isWelfareOnly(mark, cells);
            }
            cells.flagUnclear(MARK);
        }
        String admitted = cells.word(ONLY_FOR);
        if (admitted != null && Welfare.restricts(admitted)) {
            return true;
        }
        if (kind != null && Welfare.isKind(kind)) {
            return isWelfareOnly(kind, cells);
        }
        String note = cells.word(NOTE);
        if (note != null && Welfare.isLabel(note)) {
            return isWelfareOnly(note, cells);
        }
        return name != null && Welfare.isName(Texts.fold(name));
    }

    private static boolean isWelfareOnly(String kinds, Cells cells) {
        boolean both = Welfare.isAlsoOrdinary(kinds);
        if (both) {
            cells.flagRow("Shelters listed as both ordinary and welfare, which were taken as open to everyone");
        }
        return !both;
    }
}
