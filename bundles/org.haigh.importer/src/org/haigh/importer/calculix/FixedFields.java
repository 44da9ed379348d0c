package org.haigh.importer.calculix;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.haigh.importer.io.NumberScanner;

/** Reads the two field forms that make up nearly all of an ASCII .frd file, eight bytes at a time. */
final class FixedFields {
    /** The columns of the " -1" that begins a line. */
    static final int KEY = 3;

    static final int CODE_WIDTH = 5;
    static final int ID_WIDTH = 10;
    static final int VALUE_WIDTH = 12;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101010101010101L;

    /** "0.00000E", first character lowest. */
    private static final long MANTISSA = 0x4530303030302E30L;

    /** Carries into a byte's top bit where it differs from {@link #MANTISSA} by more than a digit may. */
    private static final long MANTISSA_SLACK = 0x7F76767676767F76L;

    /** The bits that "E+00" shares with the other exponents up to 39, of either sign, and with little else. */
    private static final int EXPONENT_FRAME = 0xF0FCF9FF;

    private static final int EXPONENT = 0x30302B45 & EXPONENT_FRAME;

    /** By an exponent's other bits: what the six digits are multiplied and divided by, of which one is 1. */
    private static final double[] TIMES = new double[256];

    private static final double[] OVER = new double[TIMES.length];

    /** By the first character. */
    private static final double[] SIGNS = new double[256];

    static {
        Arrays.fill(SIGNS, Double.NaN);
        SIGNS[' '] = 1;
        SIGNS['-'] = -1;
        Arrays.fill(TIMES, Double.NaN);
        for (int exponent = -39; exponent <= 39; exponent++) {
            int size = Math.abs(exponent);
            int at = scale((exponent < 0 ? '-' : '+') << 8 | size / 10 << 16 | size % 10 << 24);
            TIMES[at] = NumberScanner.exactly(1, Math.max(0, exponent - 5));
            OVER[at] = NumberScanner.exactly(1, Math.max(0, 5 - exponent));
        }
    }

    private FixedFields() {}

    /** A field such as {@code -1.23456E+02}; NaN for any other form, which is then for the general scanner. */
    static double value(byte[] bytes, int at) {
        long word = (long) LONGS.get(bytes, at + 1) ^ MANTISSA;
        int exponent = (int) ((long) LONGS.get(bytes, at + 4) >>> 32);
        if (((word + MANTISSA_SLACK | word) & 0x80 * EACH | exponent & EXPONENT_FRAME ^ EXPONENT) != 0) {
            return Double.NaN;
        }
        // Tables, since signs are random, and a mispredicted branch costs more than the whole field.
        int digits = (int) eightDigits((word & 0x00FFFFFFFFFF0000L) << 8 | (word & 0xFF) << 16);
        return digits * TIMES[scale(exponent)] / OVER[scale(exponent)] * SIGNS[bytes[at] & 0xFF];
    }

    private static int scale(int exponent) {
        return exponent >>> 3 & 0xC0 | exponent >>> 12 & 0x30 | exponent >>> 24 & 0x0F;
    }

    /** Up to eight digits at the right of ten columns; -1 for any other form. */
    static int id(byte[] bytes, int at) {
        return bytes[at] == ' ' && bytes[at + 1] == ' ' ? rightAligned((long) LONGS.get(bytes, at + 2)) : -1;
    }

    /** Digits at the right of five columns, which do not begin a line; -1 for any other form. */
    static int code(byte[] bytes, int at) {
        return rightAligned((long) LONGS.get(bytes, at - 3) & ~0xFFFFFFL | 0x202020L);
    }

    private static int rightAligned(long word) {
        long digits = word & 0x0F * EACH;
        long digitBytes = (word >>> 4 & EACH) * 0xFF;
        long faults = word & 0xE0 * EACH ^ 0x20 * EACH | digits & ~digitBytes | digits + 6 * EACH & 0x10 * EACH;
        boolean blanksThenDigits = digitBytes < 0 && (digitBytes | digitBytes - 1) == -1;
        return faults == 0 && blanksThenDigits ? (int) eightDigits(digits) : -1;
    }

    /** Joins neighbouring digits into pairs, fours and the whole. */
    private static long eightDigits(long digits) {
        long pairs = digits * (10 << 8 | 1) >>> 8 & 0x00FF00FF00FF00FFL;
        long fours = pairs * (100 << 16 | 1) >>> 16 & 0x0000FFFF0000FFFFL;
        return fours * (10_000L << 32 | 1) >>> 32;
    }
}
