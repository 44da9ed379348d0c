package org.haigh.report.render;

import java.util.Arrays;

/** A growing list. A stream's builder takes several times as long before the JVM has warmed up. */
final class Ints {
    private int[] values;
    private int size;

    Ints() {
        this(256);
    }

    /** @param expected how many there will be; if just so many, they are never copied */
    Ints(int expected) {
        values = new int[Math.max(1, expected)];
    }

    Ints add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
        return this;
    }

    int get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
