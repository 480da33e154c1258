package org.hinan.formats.layers;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;

/** Kinds and statuses as towns write them. The text is in lower case, and null means that it is none of them. */
final class ShelterWords {

    /** A value that is the name of a kind and nothing else. */
    static final Pattern PLAIN_KIND = Pattern.compile("^(指定)?(緊急|広域|一時|福祉|収容)?避難(所|場所|地)$");

    private static final Pattern WIDE_AREA = Pattern.compile("wide.?area|広域|광역");
    private static final Pattern TEMPORARY = Pattern.compile("temporary|assembly|一時|いっとき|避難(場所|地|ビル|広場|タワー)|옥외|대피장소");
    private static final Pattern SHELTER =
            Pattern.compile("shelter|避難(所|施設)|대피소|구호소|임시주거|^(一般|福祉|general|welfare|special.?needs)$");
    private static final Pattern LIST_MARK = Pattern.compile("[;,/、。・]|兼");

    private static final Pattern OPEN = Pattern.compile(
            "open(ed)?|active|available|開設(中|済み?)?|受け?入れ?(中|可能?)|空き(あり|有り?)?|(やや)?混雑|(利用|使用)可能?|운영중?|사용중|개방");
    private static final Pattern FULL = Pattern.compile("full|atcapacity|満[員室]?|定員(超過|到達)|만원|만실");
    private static final Pattern CLOSED = Pattern.compile(
            "closed?|inactive|unavailable|standby(alert)?|alert|閉鎖(中|済み?)?|閉所|未開設|開設(前|準備中)|準備中|休止中?|廃止|(利用|使用)不可|폐쇄|미운영|사용중지");

    private ShelterWords() {}

    /** Of several kinds, the one where people can stay longest. */
    static Shelter.@Nullable Kind kind(String text) {
        return LIST_MARK
                .splitAsStream(text)
                .map(ShelterWords::oneKind)
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static Optional<Shelter.Kind> oneKind(String text) {
        if (WIDE_AREA.matcher(text).find()) {
            return Optional.of(Shelter.Kind.WIDE_AREA);
        }
        if (TEMPORARY.matcher(text).find()) {
            return Optional.of(Shelter.Kind.TEMPORARY);
        }
        return SHELTER.matcher(text).find() ? Optional.of(Shelter.Kind.SHELTER) : Optional.empty();
    }

    static Shelter.@Nullable Status status(String text) {
        String word = text.replaceAll("[\\s_/-]", "");
        if (OPEN.matcher(word).matches()) {
            return Shelter.Status.OPEN;
        }
        if (FULL.matcher(word).matches()) {
            return Shelter.Status.FULL;
        }
        return CLOSED.matcher(word).matches() ? Shelter.Status.CLOSED : null;
    }
}
