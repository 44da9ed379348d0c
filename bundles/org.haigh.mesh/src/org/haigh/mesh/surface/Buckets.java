package org.haigh.mesh.surface;

import org.haigh.base.work.Work;

/**
 * Items sorted under a key by counting, so that equal faces or edges meet without a hash table. Those with the same key
 * keep their order.
 *
 * @param starts where each key's items begin, and last where they end
 */
public record Buckets(int[] starts, int[] items) {
    /** @param keys that of each item, from 0 up to {@code keyCount}; or -1 to leave it out */
    public static Buckets of(int keyCount, int[] keys) {
        int[] starts = new int[keyCount + 1];
        Work.inBatches(keys.length, (from, to) -> tally(keys, starts, from, to));
        accumulate(starts);
        int[] items = new int[starts[keyCount]];
        // The last batch first, since the buckets are filled from their ends.
        Work.inBatches(keys.length, (from, to) -> deal(keys, starts, items, keys.length - to, keys.length - from));
        return new Buckets(starts, items);
    }

    /** Turns each count into the sum of the counts up to it. */
    public static void accumulate(int[] counts) {
        for (int key = 0, sum = 0; key < counts.length; key++) {
            sum += counts[key];
            counts[key] = sum;
        }
    }

    private static void tally(int[] keys, int[] counts, int from, int to) {
        for (int item = from; item < to; item++) {
            if (keys[item] >= 0) {
                counts[keys[item]]++;
            }
        }
    }

    /** Fills each bucket from its end, which so becomes its start. */
    private static void deal(int[] keys, int[] ends, int[] items, int from, int to) {
        for (int item = to - 1; item >= from; item--) {
            if (keys[item] >= 0) {
                items[--ends[keys[item]]] = item;
            }
        }
    }
}
