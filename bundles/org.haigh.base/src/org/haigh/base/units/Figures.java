package org.haigh.base.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
    private static final int DIGITS = 4;

    private Figures() {}

    /** To four significant digits; "infinite" where unbounded and "-" where not computed. */
    public static String of(double value) {
        return of(value, DIGITS);
    }

    public static String of(double value, int digits) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value).round(new MathContext(digits))) : word(value);
    }

    /** A safety factor, rounded down, so that 1.49996 never reads as meeting 1.5. */
    public static String safety(double value) {
        // The first rounding keeps a binary 1.2 less 1e-16 from showing as 1.199.
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value)
                        .round(new MathContext(14))
                        .round(new MathContext(DIGITS, RoundingMode.FLOOR)))
                : word(value);
    }

    /** With thousands apart: 5,328. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** "1 node", "5,328 nodes". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    private static String word(double notFinite) {
        return Double.isNaN(notFinite) ? "-" : notFinite > 0 ? "infinite" : "-infinite";
    }

    private static String text(BigDecimal rounded) {
        BigDecimal number = rounded.stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= -4 && exponent < 6) {
            return number.toPlainString();
        }
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
