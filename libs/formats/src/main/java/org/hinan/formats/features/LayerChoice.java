package org.hinan.formats.features;

import java.util.List;
import org.hinan.formats.source.Names;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Words;
import org.jspecify.annotations.Nullable;

/** Chooses among the layers of a zip or a GeoPackage. */
public final class LayerChoice {

    /** A layer on offer. */
    public record Offer<T>(String name, Shape shape, T handle) {}

    private LayerChoice() {}

    /**
     * The layer that the user named, or else the only one that holds the best of the wanted shapes. It is reported to the
     * collector.
     */
    public static <T> T choose(List<Offer<T>> offers, @Nullable String asked, List<Shape> wanted, Collector into) {
        List<Offer<T>> fitting = asked == null ? byShape(offers, wanted) : byName(offers, asked);
        if (fitting.size() != 1) {
            String fault = asked != null
                    ? "'layer' is %s, which does not name one layer".formatted(Texts.quote(asked))
                    : "%s of the file's layers hold %s"
                            .formatted(fitting.isEmpty() ? "None" : "Several", Words.of(wanted.get(0)));
            throw new BadInputException("%s. Name one of these with 'layer': %s."
                    .formatted(fault, names(fitting.isEmpty() ? offers : fitting)));
        }
        Offer<T> chosen = fitting.get(0);
        into.setLayer(chosen.name());
        if (asked == null && offers.size() > 1) {
            into.warnings()
                    .add("The layer %s was read, as its shapes fit. To read another, name it with 'layer': %s."
                            .formatted(
                                    Texts.quote(chosen.name()),
                                    names(offers.stream()
                                            .filter(offer -> !offer.equals(chosen))
                                            .toList())));
        }
        return chosen.handle();
    }

    private static <T> List<Offer<T>> byName(List<Offer<T>> offers, String asked) {
        List<Offer<T>> exact =
                offers.stream().filter(offer -> offer.name().equals(asked)).toList();
        return exact.isEmpty()
                ? offers.stream()
                        .filter(offer -> Names.matches(offer.name(), asked))
                        .toList()
                : exact;
    }

    /** A layer of mixed shapes may be the one that is meant, so it always counts as fitting. */
    private static <T> List<Offer<T>> byShape(List<Offer<T>> offers, List<Shape> wanted) {
        for (Shape shape : wanted) {
            List<Offer<T>> fitting = offers.stream()
                    .filter(offer -> offer.shape() == shape || offer.shape() == Shape.MIXED)
                    .toList();
            if (!fitting.isEmpty()) {
                return fitting;
            }
        }
        return offers.size() == 1 ? offers : List.of();
    }

    private static <T> String names(List<Offer<T>> offers) {
        return Texts.quoteAll(offers.stream().map(Offer::name).toList());
    }
}
