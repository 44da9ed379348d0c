package org.haigh.core.history.kernel;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.haigh.core.history.kernel.VectorKernels.FLOATS;
import static org.haigh.core.history.kernel.VectorKernels.INTS;
import static org.haigh.core.history.kernel.VectorKernels.LANES;
import static org.haigh.core.history.kernel.VectorKernels.WIDE;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * Finds and sieves turning points on whole vectors, the last of which may reach past the end. With eight lanes, the
 * chosen ones are moved to the front by a table, which takes less than half the time of {@code compress} on AVX2.
 */
final class VectorReversals {
    private static final IntVector NUMBERS = IntVector.zero(INTS).addIndex(1);

    /** For each mask in turn, the numbers of its lanes. */
    private static final int[] CHOSEN = new int[WIDE ? 0 : LANES << LANES];

    static {
        for (int mask = 0; mask < CHOSEN.length / LANES; mask++) {
            for (int left = mask, at = LANES * mask; left != 0; left &= left - 1) {
                CHOSEN[at++] = Integer.numberOfTrailingZeros(left);
            }
        }
    }

    private VectorReversals() {}

    static void find(float[] signal, int offset, Points turns, int from, int to) {
        float[] values = turns.values;
        int[] samples = turns.samples;
        boolean located = turns.located;
        int size = turns.size;
        int turning = 0;
        for (int i = from; i < to; i += LANES) {
            FloatVector here = FloatVector.fromArray(FLOATS, signal, i);
            turning = (int) here.compare(GT, FloatVector.fromArray(FLOATS, signal, i - 1))
                    .xor(here.compare(LT, FloatVector.fromArray(FLOATS, signal, i + 1)))
                    .toLong();
            IntVector lanes = WIDE
                    ? NUMBERS.compress(VectorMask.fromLong(INTS, turning))
                    : IntVector.fromArray(INTS, CHOSEN, LANES * turning);
            lanes.selectFrom(here.reinterpretAsInts()).reinterpretAsFloats().intoArray(values, size);
            if (located) {
                lanes.add(offset + i).intoArray(samples, size);
            }
            size += Integer.bitCount(turning);
        }
        turns.size = size - surplus(turning, to - from);
    }

    /** From the second point on. */
    static void sieve(Points turns, Points kept, Points firsts, Points seconds) {
        float[] x = turns.values;
        float[] keptValues = kept.values;
        float[] firstValues = firsts.values;
        float[] secondValues = seconds.values;
        boolean located = turns.located;
        int keptSize = kept.size;
        int cycles = firsts.size;
        int to = turns.size;
        // So neither of the last two points opens a cycle, and all lanes past the end stay.
        Arrays.fill(x, to, to + LANES, Float.NaN);
        for (int i = 1, carry = 0; i < to; i += LANES) {
            FloatVector here = FloatVector.fromArray(FLOATS, x, i);
            FloatVector next = FloatVector.fromArray(FLOATS, x, i + 1);
            FloatVector before =
                    here.sub(FloatVector.fromArray(FLOATS, x, i - 1)).abs();
            FloatVector range = next.sub(here).abs();
            FloatVector after =
                    FloatVector.fromArray(FLOATS, x, i + 2).sub(next).abs();
            int opening = (int)
                    range.compare(LT, before).and(range.compare(LE, after)).toLong();
            int staying = (1 << LANES) - 1 & ~(opening | opening << 1 | carry);
            IntVector opened = WIDE
                    ? NUMBERS.compress(VectorMask.fromLong(INTS, opening))
                    : IntVector.fromArray(INTS, CHOSEN, LANES * opening);
            IntVector stayed = WIDE
                    ? NUMBERS.compress(VectorMask.fromLong(INTS, staying))
                    : IntVector.fromArray(INTS, CHOSEN, LANES * staying);
            opened.selectFrom(here.reinterpretAsInts()).reinterpretAsFloats().intoArray(firstValues, cycles);
            opened.selectFrom(next.reinterpretAsInts()).reinterpretAsFloats().intoArray(secondValues, cycles);
            stayed.selectFrom(here.reinterpretAsInts()).reinterpretAsFloats().intoArray(keptValues, keptSize);
            if (located) {
                IntVector samples = IntVector.fromArray(INTS, turns.samples, i);
                opened.selectFrom(samples).intoArray(firsts.samples, cycles);
                opened.selectFrom(IntVector.fromArray(INTS, turns.samples, i + 1))
                        .intoArray(seconds.samples, cycles);
                stayed.selectFrom(samples).intoArray(kept.samples, keptSize);
            }
            cycles += Integer.bitCount(opening);
            keptSize += Integer.bitCount(staying);
            carry = opening >> LANES - 1;
        }
        kept.size = keptSize - surplus((1 << LANES) - 1, to - 1);
        firsts.size = cycles;
        seconds.size = cycles;
    }

    /** How many of the lanes that the last vector chose lie past the end of so many places. */
    private static int surplus(int chosen, int places) {
        return Integer.bitCount(chosen >>> 1 + (places - 1 & LANES - 1));
    }
}
