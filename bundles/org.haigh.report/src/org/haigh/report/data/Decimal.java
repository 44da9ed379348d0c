package org.haigh.report.data;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Numbers for machines: nine significant digits, no trailing zeros, the same in every locale. */
final class Decimal {
    /** The most bytes that one number takes, or overwrites. */
    static final int LONGEST = 24;

    private static final int DIGITS = 9;
    private static final int LEAST_DIGITS = 100_000_000;
    private static final int LEAST_PLAIN_EXPONENT = -7;
    private static final long EIGHT_ZEROS = 0x3030303030303030L;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte[] UNBOUNDED = {'i', 'n', 'f'};

    /** Up to 1e22, beyond which a power of ten is no longer exact. */
    private static final double[] TENS = new double[23];

    /** Of each number below 10,000, as {@link #eightDigits} has them. */
    private static final int[] FOUR_DIGITS = new int[10_000];

    static {
        for (int i = 1; i < FOUR_DIGITS.length; i++) {
            FOUR_DIGITS[i] = FOUR_DIGITS[i / 10] >>> Byte.SIZE | i % 10 << 3 * Byte.SIZE;
        }
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = 10 * TENS[i - 1];
        }
    }

    private Decimal() {}

    static String text(double value) {
        byte[] bytes = new byte[LONGEST];
        return new String(bytes, 0, write(value, bytes, 0), StandardCharsets.US_ASCII);
    }

    /** Writes {@code inf} for an unbounded value and nothing for NaN, and returns where the number ends. */
    static int write(double value, byte[] out, int start) {
        double size = Math.abs(value);
        if (!(size >= 1 && size < LEAST_DIGITS / 10)) {
            return writeAny(value, out, start);
        }
        // The usual size goes without branches, which could not be predicted. A sign bit stands for each comparison.
        out[start] = '-';
        int exponent = Math.getExponent(size) * 78913 >> 18;
        exponent += 1 - signBit(size - TENS[exponent + 1]);
        int digits = (int) (size * TENS[DIGITS - 1 - exponent] + 0.5);
        return digits < 10 * LEAST_DIGITS
                ? putWhole(digits, exponent, out, start + signBit(value))
                : writeAny(value, out, start);
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static int writeAny(double value, byte[] out, int start) {
        out[start] = '-';
        int at = value < 0 ? start + 1 : start;
        double size = Math.abs(value);
        if (size == 0) {
            out[at] = '0';
            return at + 1;
        }
        if (!Double.isFinite(size)) {
            return Double.isNaN(size) ? start : put(UNBOUNDED, out, at);
        }
        // 78913 / 2^18 is log10(2), so this is the exponent or one less. A subnormal number's is too high.
        int exponent = size < Double.MIN_NORMAL ? -324 : Math.getExponent(size) * 78913 >> 18;
        long digits = rounded(size, DIGITS - 1 - exponent);
        while (digits >= 10L * LEAST_DIGITS) {
            digits = rounded(size, DIGITS - 1 - ++exponent);
        }
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < DIGITS) {
            return exponent < 0
                    ? putFraction((int) digits, exponent, out, at)
                    : putWhole((int) digits, exponent, out, at);
        }
        at = putWhole((int) digits, 0, out, at);
        out[at] = 'E';
        out[at + 1] = (byte) (exponent < 0 ? '-' : '+');
        return whole(Math.abs(exponent), out, at + 2);
    }

    /** With all its digits, as a node's number needs. */
    static int whole(int value, byte[] out, int at) {
        if (value <= 0 || value >= LEAST_DIGITS) {
            return put(Integer.toString(value).getBytes(StandardCharsets.US_ASCII), out, at);
        }
        long digits = eightDigits(value);
        int zeros = Long.numberOfTrailingZeros(digits) / Byte.SIZE;
        EIGHT_BYTES.set(out, at, (digits | EIGHT_ZEROS) >>> Byte.SIZE * zeros);
        return at + Long.BYTES - zeros;
    }

    static int put(byte[] text, byte[] out, int at) {
        System.arraycopy(text, 0, out, at, text.length);
        return at + text.length;
    }

    /** The whole number nearest to size times ten to a power. */
    private static long rounded(double size, int power) {
        int most = TENS.length - 1;
        double scaled = size;
        int left = power;
        for (; left > most; left -= most) {
            scaled *= TENS[most];
        }
        for (; left < -most; left += most) {
            scaled /= TENS[most];
        }
        return (long) ((left < 0 ? scaled / TENS[-left] : scaled * TENS[left]) + 0.5);
    }

    /** Nine digits, the first of which counts ten to an exponent from 0 to 8. */
    private static int putWhole(int digits, int exponent, byte[] out, int at) {
        int first = digits / LEAST_DIGITS;
        long rest = eightDigits(digits - first * LEAST_DIGITS);
        int decimals = Long.BYTES - (Long.numberOfLeadingZeros(rest) >> 3) - exponent;
        int point = at + exponent + 1;
        out[at] = (byte) ('0' + first);
        EIGHT_BYTES.set(out, at + 1, rest | EIGHT_ZEROS);
        out[point] = '.';
        EIGHT_BYTES.set(out, point + 1, (rest | EIGHT_ZEROS) >>> Byte.SIZE * exponent);
        return point + (decimals + 1 & -decimals >> 31);
    }

    /** The same for an exponent from -7 to -1. */
    private static int putFraction(int digits, int exponent, byte[] out, int start) {
        long rest = eightDigits(digits % LEAST_DIGITS);
        int at = start + 1 - exponent;
        EIGHT_BYTES.set(out, start, EIGHT_ZEROS);
        out[start + 1] = '.';
        out[at] = (byte) ('0' + digits / LEAST_DIGITS);
        EIGHT_BYTES.set(out, at + 1, rest | EIGHT_ZEROS);
        return at + DIGITS - Long.numberOfLeadingZeros(rest) / Byte.SIZE;
    }

    /** A digit in each byte, the first in the lowest. */
    private static long eightDigits(int value) {
        int high = value / 10_000;
        return FOUR_DIGITS[high] | (long) FOUR_DIGITS[value - high * 10_000] << Integer.SIZE;
    }
}
