package org.haigh.core.history.count;

import org.haigh.core.history.kernel.Kernels;
import org.haigh.core.history.kernel.Peaks;
import org.haigh.core.history.kernel.ThreeLoads;
import org.haigh.core.history.load.Superposition;
import org.haigh.core.history.rainflow.BlockRainflow;
import org.haigh.core.history.rainflow.BlockRainflow.Signal;
import org.haigh.core.tensor.Tensors;

/** Turns a stress through time into scalar signals. One instance serves one thread. */
final class Signals {
    private final Kernels kernels;
    private final float[][] parts = new float[Tensors.SIZE][BlockRainflow.BLOCK];
    private final double[][] rows = new double[Tensors.SIZE][ThreeLoads.CHANNELS + 1];
    private final float[] block = new float[BlockRainflow.BLOCK];

    Signals(Kernels kernels) {
        this.kernels = kernels;
    }

    /** A measure's own signal; for a projected one, the stress that is a cycle's mean. */
    Signal of(Measure measure, Superposition stress, Peaks peaks) {
        return switch (measure.stress()) {
            case VON_MISES -> magnitude(signedVonMises(stress, peaks));
            case SINES -> linear(stress, Coordinates.TRACE);
            case SIGNED_VON_MISES -> signedVonMises(stress, peaks);
            case MAX_PRINCIPAL -> principal(stress, peaks);
            case CRITICAL_PLANE -> linear(stress, Coordinates.weightsNormalTo(measure.normal()));
            case TRESCA -> throw new IllegalArgumentException("Tresca's stress is not counted");
        };
    }

    Signal linear(Superposition stress, double[] weights) {
        float[] factors = new float[stress.channels().length + 1];
        for (int c = 0; c < factors.length; c++) {
            factors[c] = (float) stress.resolve(c, weights);
        }
        return (from, count, into) -> kernels.combine(stress.channels(), from, factors, into, 0, count);
    }

    Signal signedVonMises(Superposition stress, Peaks peaks) {
        if (stress.channels().length > ThreeLoads.CHANNELS) {
            return signedVonMisesByParts(stress, peaks);
        }
        int channels = stress.channels().length;
        for (int k = 0; k < rows.length; k++) {
            for (int c = 0; c < ThreeLoads.CHANNELS; c++) {
                rows[k][c] = c < channels ? stress.resolve(c, Coordinates.WEIGHTS[k]) : 0;
            }
            rows[k][ThreeLoads.CHANNELS] = stress.resolve(channels, Coordinates.WEIGHTS[k]);
        }
        ThreeLoads loads = new ThreeLoads(stress.channels(), rows);
        return (from, count, into) -> kernels.signedVonMises(loads, from, into, peaks, 0, count);
    }

    private Signal signedVonMisesByParts(Superposition stress, Peaks peaks) {
        Signal[] coordinates = new Signal[parts.length];
        for (int k = 0; k < parts.length; k++) {
            coordinates[k] = linear(stress, Coordinates.WEIGHTS[k]);
        }
        return (from, count, into) -> {
            for (int k = 0; k < parts.length; k++) {
                coordinates[k].fill(from, count, parts[k]);
            }
            kernels.signedVonMises(parts, into, peaks, 0, count);
        };
    }

    Signal principal(Superposition stress, Peaks peaks) {
        Signal vonMises = signedVonMisesByParts(stress, peaks);
        return (from, count, into) -> {
            vonMises.fill(from, count, into);
            kernels.principal(parts, into, peaks, 0, count);
        };
    }

    /** Writes a signal's first samples from a place on. */
    void write(Signal signal, int samples, float[] target, int at) {
        for (int from = 0; from < samples; from += block.length) {
            int count = Math.min(block.length, samples - from);
            signal.fill(from, count, block);
            System.arraycopy(block, 0, target, at + from, count);
        }
    }

    /** Runs through a signal for the sake of its peaks. */
    void scan(Signal signal, int samples) {
        for (int from = 0; from < samples; from += block.length) {
            signal.fill(from, Math.min(block.length, samples - from), block);
        }
    }

    /** The first samples at which a signal is lowest and highest. */
    int[] extremes(Signal signal, int samples) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        int[] places = new int[2];
        for (int from = 0; from < samples; from += block.length) {
            int count = Math.min(block.length, samples - from);
            signal.fill(from, count, block);
            for (int i = 0; i < count; i++) {
                if (block[i] < low) {
                    low = block[i];
                    places[0] = from + i;
                }
                if (block[i] > high) {
                    high = block[i];
                    places[1] = from + i;
                }
            }
        }
        return places;
    }

    private static Signal magnitude(Signal signed) {
        return (from, count, into) -> {
            signed.fill(from, count, into);
            for (int i = 0; i < count; i++) {
                into[i] = Math.abs(into[i]);
            }
        };
    }
}
