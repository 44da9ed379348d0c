package org.haigh.importer.vtk;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import org.haigh.importer.io.Line;

/** The array of doubles or of ints that a data array is read into. Threads may fill different parts at once. */
final class Target {
    /** Stands for a value that is not an int, so that it fails as an index or a count. */
    static final int NOT_WHOLE = Integer.MIN_VALUE;

    private static final int BATCH = 1024;

    private final String name;
    private final int count;
    private final boolean whole;
    private double[] doubles;
    private int[] ints;

    Target(String name, int count, boolean whole) {
        this.name = name;
        this.count = count;
        this.whole = whole;
    }

    /** For messages. */
    String name() {
        return "the array " + Line.quoted(name);
    }

    int count() {
        return count;
    }

    /** Called once the file has been seen to hold this many values. */
    void allocate() {
        doubles = whole ? null : new double[count];
        ints = whole ? new int[count] : null;
    }

    void set(int index, double value) {
        if (whole) {
            ints[index] = value == (int) value ? (int) value : NOT_WHOLE;
        } else {
            doubles[index] = value;
        }
    }

    /** Takes all the values in a buffer. The usual types have loops of their own, for speed. */
    void copy(NumberType type, ByteBuffer bytes, int first) {
        int length = bytes.limit() / type.width();
        if (!whole && type == NumberType.FLOAT64) {
            bytes.asDoubleBuffer().get(doubles, first, length);
        } else if (whole && type == NumberType.INT32) {
            bytes.asIntBuffer().get(ints, first, length);
        } else if (!whole && type == NumberType.FLOAT32) {
            copyFloats(bytes.asFloatBuffer(), first);
        } else if (whole && type == NumberType.INT64) {
            copyLongs(bytes.asLongBuffer(), first);
        } else if (whole && type == NumberType.UINT8) {
            for (int at = 0; at < length; at += BATCH) {
                widen(bytes.array(), bytes.arrayOffset() + at, ints, first + at, Math.min(BATCH, length - at));
            }
        } else {
            for (int i = 0; i < length; i++) {
                set(first + i, type.get(bytes, i));
            }
        }
    }

    double[] doubles() {
        return doubles;
    }

    int[] ints() {
        return ints;
    }

    private void copyFloats(FloatBuffer floats, int first) {
        float[] batch = new float[BATCH];
        for (int at = first; floats.hasRemaining(); at += BATCH) {
            int length = Math.min(BATCH, floats.remaining());
            floats.get(batch, 0, length);
            widen(batch, doubles, at, length);
        }
    }

    private void copyLongs(LongBuffer longs, int first) {
        long[] batch = new long[BATCH];
        for (int at = first; longs.hasRemaining(); at += BATCH) {
            int length = Math.min(BATCH, longs.remaining());
            longs.get(batch, 0, length);
            narrow(batch, ints, at, length);
        }
    }

    private static void widen(byte[] values, int from, int[] into, int at, int length) {
        for (int i = 0; i < length; i++) {
            into[at + i] = Byte.toUnsignedInt(values[from + i]);
        }
    }

    private static void widen(float[] values, double[] into, int at, int length) {
        for (int i = 0; i < length; i++) {
            into[at + i] = values[i];
        }
    }

    private static void narrow(long[] values, int[] into, int at, int length) {
        for (int i = 0; i < length; i++) {
            long value = values[i];
            into[at + i] = value == (int) value ? (int) value : NOT_WHOLE;
        }
    }
}
