package org.haigh.core.history.kernel;

import java.util.List;
import java.util.Random;
import org.haigh.core.tensor.Tensors;

/**
 * Has the usual vector kernels compiled on a few numbers. On a real history each would first crawl through thousands
 * of vectors on every thread, and then be compiled twice: in mid-loop, and as a method.
 */
final class WarmUp {
    private static final int PLACES = 32;
    private static final int ROUNDS = 56;

    private WarmUp() {}

    static void run(Kernels kernels) {
        float[] load = new float[PLACES + Kernels.SPARE];
        Random random = new Random(1);
        for (int i = 0; i < load.length; i++) {
            load[i] = random.nextFloat(-1, 1);
        }
        ThreeLoads loads = new ThreeLoads(new float[][] {load}, new double[Tensors.SIZE][ThreeLoads.CHANNELS + 1]);
        PowerLaws laws = new PowerLaws(new float[] {0, 1}, new float[] {5, 3}, new float[] {-20, -20}, 1);
        float[] out = new float[load.length];
        float[] other = new float[load.length];
        Points turns = new Points();
        Points kept = new Points();
        Points firsts = new Points();
        Points seconds = new Points();
        for (int round = 0; round < ROUNDS; round++) {
            // Most histories need no samples. Left out of the compiled code, they free its registers.
            for (Points points : List.of(turns, kept, firsts, seconds)) {
                points.clear(false);
            }
            kernels.signedVonMises(loads, 0, out, new Peaks(), 0, PLACES);
            kernels.turningPoints(load, 0, turns, 1, PLACES);
            kernels.sieve(turns, kept, firsts, seconds);
            kernels.cycles(turns, turns, out, other, 0, 0, turns.size());
            kernels.straightLine(load, load, 1, 1, out, 0, PLACES);
            kernels.largest(out, load, 0, PLACES);
            kernels.damage(out, laws, other, 0, PLACES);
            kernels.addProducts(other, load, out, 0, PLACES);
        }
    }
}
