package org.haigh.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.haigh.report.pack.Zlib;

/**
 * Named arrays of 32-bit words, end to end, for surface.js. All first bytes come first, then all second ones, and so
 * on: the high bytes vary little, and deflate well together. The low ones are noise, and are left as they are.
 */
final class PackedArrays {
    private final Map<String, int[]> arrays = new LinkedHashMap<>();
    private int count;

    void add(String name, int[] words) {
        arrays.put(name, words);
        count += words.length;
    }

    void addInts(String name, int length, IntUnaryOperator value) {
        int[] words = new int[length];
        Arrays.setAll(words, value);
        add(name, words);
    }

    void addFloats(String name, int length, IntToDoubleFunction value) {
        addInts(name, length, i -> Float.floatToIntBits((float) value.applyAsDouble(i)));
    }

    byte[] base64() {
        byte[] planes = new byte[2 * count];
        fill(planes, 2);
        byte[] high = Zlib.deflate(planes);
        byte[] all = new byte[planes.length + high.length];
        fill(all, 0);
        System.arraycopy(high, 0, all, planes.length, high.length);
        return Base64.getEncoder().encode(all);
    }

    /** Each array's first word and length. */
    void describe(JsonGenerator json) throws IOException {
        json.writeStartObject();
        int start = 0;
        for (Map.Entry<String, int[]> array : arrays.entrySet()) {
            json.writeFieldName(array.getKey());
            json.writeArray(new int[] {start, array.getValue().length}, 0, 2);
            start += array.getValue().length;
        }
        json.writeEndObject();
    }

    /** With two planes, from the given byte of each word on. */
    private void fill(byte[] planes, int firstByte) {
        int at = 0;
        for (int[] words : arrays.values()) {
            for (int i = 0; i < words.length; i++, at++) {
                int pair = words[i] >> Byte.SIZE * firstByte;
                planes[at] = (byte) pair;
                planes[count + at] = (byte) (pair >> Byte.SIZE);
            }
        }
    }
}
