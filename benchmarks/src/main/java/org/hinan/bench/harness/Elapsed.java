package org.hinan.bench.harness;

import java.math.BigDecimal;
import java.math.MathContext;

/** A measured time, with the clock that it was read from. */
public record Elapsed(double seconds, Clock clock) {

    @Override
    public String toString() {
        return seconds >= 1 ? rounded(seconds) + " s" : rounded(seconds * 1000) + " ms";
    }

    /** Three significant digits, which is already more than two runs agree on. */
    static String rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
