package org.hinan.formats.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.Latin1Prober;
import org.mozilla.universalchardet.prober.SJISProber;

/**
 * Guesses an encoding that nothing marks. The words that are not ASCII are decoded in each candidate, and the readings
 * with few odd characters stay. Korean and Japanese can both look sound, and juniversalchardet's frequencies decide then.
 */
final class Guess {

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int MAX_WORD_BYTES = 1 << 16;

    /** A reading with a greater share of odd characters is no reading. */
    private static final double MOST_ODD = 0.3;

    /** Readings that differ by less are rivals. */
    private static final double MARGIN = 0.1;

    /** Frequencies mean little in a shorter sample. */
    private static final int LEAST_FOR_FREQUENCIES = 40;

    private static final double CLEAR_LEAD = 2;
    private static final int SHOWN_CHARACTERS = 16;
    private static final List<Encoding> LEGACY =
            List.of(Encoding.CP932, Encoding.EUC_JP, Encoding.CP949, Encoding.WINDOWS_1252);

    private record Reading(Encoding encoding, String text, double oddness) {

        static Reading of(Encoding encoding, byte[] sample) {
            String text = new String(sample, encoding.charset());
            return new Reading(encoding, text, Oddness.of(text, encoding));
        }

        @Override
        public String toString() {
            return "%s (%s)"
                    .formatted(
                            encoding.name(),
                            Texts.quote(Texts.cut(text, SHOWN_CHARACTERS).strip()));
        }
    }

    private Guess() {}

    static Encoding from(InputStream in) throws IOException {
        byte[] sample = sample(in);
        if (isUtf8(sample)) {
            return Encoding.UTF_8;
        }
        List<Reading> readings = LEGACY.stream()
                .map(encoding -> Reading.of(encoding, sample))
                .sorted(Comparator.comparingDouble(Reading::oddness))
                .toList();
        double least = readings.get(0).oddness();
        if (least > MOST_ODD) {
            throw new BadInputException(
                    "The text does not look like UTF-8, UTF-16, CP932, EUC-JP, CP949 or Windows-1252, or it is damaged. Name its 'encoding', or save it as UTF-8.");
        }
        List<Reading> rivals = readings.stream()
                .filter(reading -> reading.oddness() <= least + MARGIN)
                .toList();
        return rivals.size() == 1 ? rivals.get(0).encoding() : byFrequencies(rivals, sample);
    }

    /** Other encodings seldom make a character of UTF-8 by chance, so a few faults among many mean damage. */
    private static boolean isUtf8(byte[] sample) {
        String text = new String(sample, Encoding.UTF_8.charset());
        long faults = text.chars().filter(c -> c == Oddness.UNDECODED).count();
        long sound = text.chars().filter(c -> c > 0x7f).count() - faults;
        return sound >= 6 * faults;
    }

    private static Encoding byFrequencies(List<Reading> rivals, byte[] sample) {
        List<Encoding> ranked = rivals.stream()
                .map(Reading::encoding)
                .sorted(Comparator.comparingDouble(encoding -> -confidence(encoding, sample)))
                .toList();
        if (sample.length < LEAST_FOR_FREQUENCIES
                || confidence(ranked.get(0), sample) <= CLEAR_LEAD * confidence(ranked.get(1), sample)) {
            throw new BadInputException("The text could be %s. Say which with 'encoding', or save it as UTF-8."
                    .formatted(rivals.stream().map(Reading::toString).collect(Collectors.joining(" or "))));
        }
        return ranked.get(0);
    }

    private static double confidence(Encoding encoding, byte[] sample) {
        CharsetProber prober = switch (encoding.name()) {
            case "CP932" -> new SJISProber();
            case "EUC-JP" -> new EUCJPProber();
            case "CP949" -> new EUCKRProber();
            default -> new Latin1Prober();
        };
        prober.handleData(sample, 0, sample.length);
        return prober.getConfidence();
    }

    /** The first words with a byte outside ASCII. No candidate has a byte below '0' inside a character. */
    private static byte[] sample(InputStream in) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        byte[] block = new byte[SAMPLE_BYTES];
        byte[] word = new byte[MAX_WORD_BYTES];
        int length = 0;
        boolean wanted = false;
        for (int count = in.read(block); count >= 0 && sample.size() < SAMPLE_BYTES; count = in.read(block)) {
            for (int index = 0; index < count && sample.size() < SAMPLE_BYTES; index++) {
                int next = Byte.toUnsignedInt(block[index]);
                if (next < '0' || length == word.length) {
                    if (wanted) {
                        sample.write(word, 0, length);
                        sample.write(' ');
                    }
                    length = 0;
                    wanted = false;
                }
                if (next >= '0') {
                    word[length++] = block[index];
                    wanted |= next > 0x7f;
                }
            }
        }
        sample.write(word, 0, wanted ? length : 0);
        return sample.toByteArray();
    }
}
