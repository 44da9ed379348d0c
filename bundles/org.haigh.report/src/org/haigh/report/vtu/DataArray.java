package org.haigh.report.vtu;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import org.haigh.mesh.Nodes;
import org.haigh.report.data.NodeColumn.Numbers;

/**
 * One array of a VTK file, whose values are made block by block as they are written.
 *
 * @param count of values, not of tuples
 */
record DataArray(String name, String type, int valueSize, int components, int count, Values values) {
    private static final int BLOCK = 1 << 12;

    /** Puts so many values, from the given one on, at the start of a buffer. */
    @FunctionalInterface
    interface Values {
        void put(int first, int count, ByteBuffer into);
    }

    static DataArray ofBytes(String name, int count, IntUnaryOperator value) {
        return new DataArray(name, "UInt8", Byte.BYTES, 1, count, (first, size, into) -> {
            for (int i = 0; i < size; i++) {
                into.array()[i] = (byte) value.applyAsInt(first + i);
            }
        });
    }

    static DataArray ofInts(String name, int[] values, int from, int to) {
        return new DataArray(
                name,
                "Int32",
                Integer.BYTES,
                1,
                to - from,
                (first, size, into) -> into.asIntBuffer().put(values, from + first, size));
    }

    static DataArray ofInts(String name, int count, IntUnaryOperator value) {
        int[] block = new int[BLOCK];
        return new DataArray(name, "Int32", Integer.BYTES, 1, count, (first, size, into) -> {
            for (int i = 0; i < size; i++) {
                block[i] = value.applyAsInt(first + i);
            }
            into.asIntBuffer().put(block, 0, size);
        });
    }

    static DataArray ofFloats(Numbers numbers, int count) {
        double[] gathered = new double[BLOCK];
        float[] block = new float[BLOCK];
        return new DataArray(numbers.name(), "Float32", Float.BYTES, 1, count, (first, size, into) -> {
            gather(numbers, first, size, gathered);
            round(gathered, size, block);
            into.asFloatBuffer().put(block, 0, size);
        });
    }

    static DataArray ofDoubles(Numbers numbers, int count) {
        double[] block = new double[BLOCK];
        return new DataArray(numbers.name(), "Float64", Double.BYTES, 1, count, (first, size, into) -> {
            gather(numbers, first, size, block);
            into.asDoubleBuffer().put(block, 0, size);
        });
    }

    /** A point without a position stands at the origin. */
    static DataArray ofPoints(Nodes nodes) {
        double[] block = new double[BLOCK];
        return new DataArray("Points", "Float64", Double.BYTES, 3, 3 * nodes.count(), (first, size, into) -> {
            if (nodes.hasCoordinates()) {
                copyFinite(nodes.coordinates(), first, size, block);
            }
            into.asDoubleBuffer().put(block, 0, size);
        });
    }

    /** With the byte count that goes before it. */
    long size() {
        return Long.BYTES + (long) valueSize * count;
    }

    void write(OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BLOCK * valueSize).order(ByteOrder.LITTLE_ENDIAN);
        out.write(buffer.putLong(0, size() - Long.BYTES).array(), 0, Long.BYTES);
        for (int first = 0; first < count; first += BLOCK) {
            int size = Math.min(BLOCK, count - first);
            values.put(first, size, buffer);
            out.write(buffer.array(), 0, size * valueSize);
        }
    }

    private static void gather(Numbers numbers, int first, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = numbers.value(first + i);
        }
    }

    private static void round(double[] values, int count, float[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = (float) values[i];
        }
    }

    private static void copyFinite(double[] values, int first, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = Double.isFinite(values[first + i]) ? values[first + i] : 0;
        }
    }
}
