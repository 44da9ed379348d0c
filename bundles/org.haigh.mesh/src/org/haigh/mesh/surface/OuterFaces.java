package org.haigh.mesh.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haigh.base.work.Work;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;

/** Finds the faces that no second solid covers. A face is known by its slot: six for each element. */
final class OuterFaces {
    static final int SLOTS = 6;
    static final String STAGE = "Finding the surface";
    static final int RANGE = 1 << 12;
    private static final int ABSENT = Integer.MAX_VALUE;

    /** By the ordinal of a type, four corners for each face. A triangle ends with its first again. */
    private static final int[][] FACES = Stream.of(ElementType.values())
            .map(type -> IntStream.range(0, 4 * type.faceCount())
                    .map(i -> type.faceCorner(i / 4, i % 4 % type.faceCornerCount(i / 4)))
                    .toArray())
            .toArray(int[][]::new);

    private final byte[] types;
    private final int[] starts;
    private final int[] connectivity;
    private final int[] lowest;
    private final boolean[] outer;

    private OuterFaces(Elements elements) {
        types = elements.types();
        starts = elements.starts();
        connectivity = elements.connectivity();
        lowest = new int[Math.multiplyExact(SLOTS, elements.count())];
        outer = new boolean[lowest.length];
    }

    /** The slots, in the elements' order. */
    static int[] of(Mesh mesh, Work work) {
        OuterFaces faces = new OuterFaces(mesh.elements());
        work.inRanges(STAGE, mesh.elements().count(), RANGE, faces::findLowestCorners);
        Buckets buckets = Buckets.of(mesh.nodes().count(), faces.lowest);
        work.inRanges(STAGE, mesh.nodes().count(), RANGE, (from, to) -> faces.match(buckets, from, to));
        return faces.outerSlots();
    }

    private int[] outerSlots() {
        int[] slots = lowest;
        boolean[] chosen = outer;
        int count = 0;
        for (int slot = 0; slot < slots.length; slot++) {
            if (chosen[slot]) {
                slots[count++] = slot;
            }
        }
        return Arrays.copyOf(slots, count);
    }

    private void findLowestCorners(int from, int to) {
        for (int element = from; element < to; element++) {
            int[] faces = FACES[types[element]];
            int start = starts[element];
            for (int face = 0; face < SLOTS; face++) {
                lowest[SLOTS * element + face] = 4 * face < faces.length ? lowestCorner(start, faces, 4 * face) : -1;
            }
        }
    }

    private int lowestCorner(int start, int[] faces, int at) {
        return Math.min(
                Math.min(connectivity[start + faces[at]], connectivity[start + faces[at + 1]]),
                Math.min(connectivity[start + faces[at + 2]], connectivity[start + faces[at + 3]]));
    }

    /** Writes a face's four distinct corners in rising order, filled up with {@link #ABSENT}. */
    private void sortCorners(int slot, int[] into, int at) {
        int element = slot / SLOTS;
        int face = 4 * (slot - SLOTS * element);
        int[] faces = FACES[types[element]];
        int start = starts[element];
        int a = connectivity[start + faces[face]];
        int b = connectivity[start + faces[face + 1]];
        int c = connectivity[start + faces[face + 2]];
        int d = connectivity[start + faces[face + 3]];
        d = d == a || d == b || d == c ? ABSENT : d;
        c = c == a || c == b ? ABSENT : c;
        b = b == a ? ABSENT : b;
        int middle = Math.max(Math.min(a, b), Math.min(c, d));
        int otherMiddle = Math.min(Math.max(a, b), Math.max(c, d));
        into[at] = Math.min(Math.min(a, b), Math.min(c, d));
        into[at + 1] = Math.min(middle, otherMiddle);
        into[at + 2] = Math.max(middle, otherMiddle);
        into[at + 3] = Math.max(Math.max(a, b), Math.max(c, d));
    }

    private void match(Buckets buckets, int from, int to) {
        int[] corners = new int[0];
        int[] table = new int[0];
        for (int node = from; node < to; node++) {
            int first = buckets.starts()[node];
            int count = buckets.starts()[node + 1] - first;
            if (count > 0) {
                int mask = 4 * Integer.highestOneBit(count) - 1;
                if (mask >= table.length) {
                    table = new int[mask + 1];
                    corners = new int[2 * table.length];
                }
                Arrays.fill(table, 0, mask + 1, -1);
                for (int i = 0; i < count; i++) {
                    enter(buckets.items(), first, i, corners, table, mask);
                }
            }
        }
    }

    /** Holds one of a node's faces against those before it. */
    private void enter(int[] slots, int first, int face, int[] corners, int[] table, int mask) {
        int slot = slots[first + face];
        sortCorners(slot, corners, 4 * face);
        boolean collapsed = corners[4 * face + 2] == ABSENT;
        int place = placeOf(face, corners, table, mask);
        if (!collapsed && (table[place] < 0 || replaces(slot, slots[first + table[place]]))) {
            table[place] = face;
            outer[slot] = true;
        }
    }

    /** Where an equal face stands in the open hash table, or the free place for this one. */
    private static int placeOf(int face, int[] corners, int[] table, int mask) {
        int at = 4 * face;
        int place = (corners[at + 1] * 0x9E3779B1 + corners[at + 2]) * 0x85EBCA6B >>> 8 & mask;
        while (table[place] >= 0) {
            int other = 4 * table[place];
            if (corners[other + 1] == corners[at + 1]
                    && corners[other + 2] == corners[at + 2]
                    && corners[other + 3] == corners[at + 3]) {
                break;
            }
            place = place + 1 & mask;
        }
        return place;
    }

    /** Two solids hide each other, a solid takes the place of a shell, and a repeated element counts once. */
    private boolean replaces(int slot, int earlier) {
        int element = slot / SLOTS;
        int other = earlier / SLOTS;
        if (type(element).dimension() < 3) {
            return false;
        }
        boolean shell = type(other).dimension() < 3;
        if (shell || !repeats(element, other)) {
            outer[earlier] = false;
        }
        return shell;
    }

    private boolean repeats(int element, int other) {
        int otherFirst = starts[other];
        int otherEnd = otherFirst + type(other).cornerCount();
        for (int at = starts[element], end = at + type(element).cornerCount(); at < end; at++) {
            int difference = Integer.MAX_VALUE;
            for (int i = otherFirst; i < otherEnd; i++) {
                difference = Math.min(difference, connectivity[i] ^ connectivity[at]);
            }
            if (difference != 0) {
                return false;
            }
        }
        return true;
    }

    private ElementType type(int element) {
        return ElementType.ofOrdinal(types[element]);
    }
}
