package org.haigh.core.history.rainflow;

import org.haigh.core.history.kernel.Kernels;
import org.haigh.core.history.kernel.Points;

/**
 * Counts and keeps the cycles of one signal after another; the tuned twin of {@link Rainflow}. That one's stack
 * branches at random, so the many small cycles are first sieved out without branches, and it gets only what is left.
 */
public final class BlockRainflow {
    /** Samples at a time: few enough that their six stress components stay in the first cache. */
    public static final int BLOCK = 1024;

    /** Sieving stops when a pass takes out less than one point in so many. */
    private static final int POOR_YIELD = 16;

    private static final int FEW_POINTS = 16;

    /** A signal that is worked out a block at a time. */
    @FunctionalInterface
    public interface Signal {
        void fill(int firstSample, int count, float[] into);
    }

    private final Kernels kernels;
    private final float[] block = new float[BLOCK + Kernels.SPARE];
    private final Points firsts = new Points();
    private final Points seconds = new Points();
    private final Rainflow stack = new Rainflow(this::keep);
    private Points turns = new Points();
    private Points spare = new Points();
    private int halves;
    private boolean located;

    public BlockRainflow(Kernels kernels) {
        this.kernels = kernels;
    }

    /**
     * Counts a signal in place of the last. Some of its cycles may have no range.
     *
     * @param withSamples whether the samples of the reversals are wanted
     */
    public void count(Signal signal, int samples, Residue residue, boolean withSamples) {
        located = withSamples;
        firsts.clear(located);
        seconds.clear(located);
        turns.clear(located);
        halves = 0;
        int sieveAt = 2 * BLOCK;
        // Blocks overlap by two samples, since a turning point is known by both its neighbours.
        for (int from = 0; from == 0 || from + 2 < samples; from += BLOCK - 2) {
            int count = Math.min(BLOCK, samples - from);
            signal.fill(from, count, block);
            if (from == 0) {
                turns.add(block[0], 0);
            }
            kernels.turningPoints(block, from, turns, 1, Math.max(1, count - 1));
            if (from + count == samples) {
                turns.add(block[count - 1], samples - 1);
            } else if (turns.size() > sieveAt) {
                sieve(BLOCK / 2);
                sieveAt = 2 * BLOCK + 2 * turns.size();
            }
        }
        sieve(FEW_POINTS);
        for (int i = 0; i < turns.size(); i++) {
            stack.add(turns.value(i), turns.sample(i));
        }
        stack.finish(residue);
    }

    public int size() {
        return firsts.size();
    }

    /** The reversal that opens each cycle. */
    public Points firsts() {
        return firsts;
    }

    public Points seconds() {
        return seconds;
    }

    /** How many are whole cycles. They come first, and the rest are halves. */
    public int wholeCycles() {
        return size() - halves;
    }

    /** Writes each cycle's amplitude and mean, from a place on. */
    public void copyCycles(float[] amplitudes, float[] means, int at) {
        kernels.cycles(firsts, seconds, amplitudes, means, at, 0, size());
    }

    private void sieve(int downTo) {
        while (turns.size() > downTo) {
            Points sieved = turns;
            turns = spare;
            spare = sieved;
            turns.clear(located);
            kernels.sieve(sieved, turns, firsts, seconds);
            if (sieved.size() - turns.size() < sieved.size() / POOR_YIELD) {
                return;
            }
        }
    }

    private void keep(double first, double second, int firstSample, int secondSample, double count) {
        firsts.add((float) first, firstSample);
        seconds.add((float) second, secondSample);
        halves += count < 1 ? 1 : 0;
    }
}
