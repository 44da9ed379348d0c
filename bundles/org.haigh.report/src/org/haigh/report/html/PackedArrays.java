package org.haigh.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.haigh.base.pack.Zlib;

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

    String base64() {
        byte[] high = Zlib.quickest().deflate(planes(2, 2));
        byte[] all = Arrays.copyOf(planes(0, 2), 2 * count + high.length);
        System.arraycopy(high, 0, all, 2 * count, high.length);
        return Base64.getEncoder().encodeToString(all);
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

    private byte[] planes(int first, int planeCount) {
        byte[] planes = new byte[planeCount * count];
        int at = 0;
        for (int plane = first; plane < first + planeCount; plane++) {
            for (int[] words : arrays.values()) {
                copy(words, Byte.SIZE * plane, planes, at);
                at += words.length;
            }
        }
        return planes;
    }

    private static void copy(int[] words, int shift, byte[] into, int at) {
        for (int i = 0; i < words.length; i++) {
            into[at + i] = (byte) (words[i] >> shift);
        }
    }
}
