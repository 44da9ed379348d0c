package org.haigh.importer.vtk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ZlibTest {
    private static final int MARGIN = 7;

    static List<Zlib> both() {
        return List.of(Zlib.quickest(), new JdkZlib());
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theNativeLibraryLoads() {
        assertInstanceOf(Libdeflate.class, Zlib.quickest());
    }

    @ParameterizedTest
    @MethodSource("both")
    void readsAnotherWritersStreamWithinLargerArrays(Zlib zlib) throws IOException {
        byte[] data = data(50_000);
        byte[] packed = packed(data);
        byte[] into = new byte[data.length + 2 * MARGIN];

        assertTrue(zlib.inflate(padded(packed), MARGIN, packed.length, into, MARGIN, data.length));
        assertArrayEquals(padded(data), into);
    }

    @ParameterizedTest
    @MethodSource("both")
    void refusesAStreamOfAnotherSizeAndWritesNothingPastIt(Zlib zlib) throws IOException {
        byte[] packed = packed(data(1000));
        byte[] into = new byte[1001];

        assertFalse(zlib.inflate(packed, 0, packed.length, into, 0, 900));
        assertArrayEquals(new byte[101], Arrays.copyOfRange(into, 900, 1001));
        assertFalse(zlib.inflate(packed, 0, packed.length, into, 0, 1001));
    }

    @ParameterizedTest
    @MethodSource("both")
    void neverTakesDamageForOtherData(Zlib zlib) throws IOException {
        byte[] data = data(1000);
        byte[] packed = packed(data);
        byte[] into = new byte[data.length];
        Random random = new Random(2);
        for (int at = 0; at < packed.length; at++) {
            assertFalse(zlib.inflate(packed, 0, at, into, 0, into.length), "cut at " + at);
            byte[] damaged = packed.clone();
            damaged[at] ^= (byte) random.nextInt(1, 256);
            if (zlib.inflate(damaged, 0, damaged.length, into, 0, into.length)) {
                assertEquals(-1, Arrays.mismatch(data, into), "changed at " + at);
            }
        }
    }

    private static byte[] data(int size) {
        Random random = new Random(size);
        byte[] data = new byte[size];
        for (int i = 0; i < size; i++) {
            data[i] = (byte) random.nextInt(1, 9);
        }
        return data;
    }

    private static byte[] packed(byte[] data) throws IOException {
        return new DeflaterInputStream(new ByteArrayInputStream(data)).readAllBytes();
    }

    private static byte[] padded(byte[] bytes) {
        byte[] padded = new byte[bytes.length + 2 * MARGIN];
        System.arraycopy(bytes, 0, padded, MARGIN, bytes.length);
        return padded;
    }
}
