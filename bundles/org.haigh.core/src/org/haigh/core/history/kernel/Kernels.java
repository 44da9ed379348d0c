package org.haigh.core.history.kernel;

/**
 * The inner loops of a history, written plainly. {@link VectorKernels} does the same arithmetic in the same order, so
 * the two agree bit for bit. Most work on the places {@code from} up to but not including {@code to}.
 */
public sealed class Kernels permits VectorKernels {
    public static final Kernels PLAIN = new Kernels();

    /** Sums are kept in so many strands, in whose order scalars and vectors agree. */
    public static final int STRANDS = 16;

    /** Room after a signal's end, by which vectors can take its last samples too. */
    public static final int SPARE = 16;

    /** Below this many samples in all, vector code is not compiled before the work is over. */
    private static final double WORTH_WARMING_UP = 5e7;

    private static final String VECTOR_API = "jdk.incubator.vector";

    /** A trace lost in the rounding of an export counts as tension. */
    static final float LOST_TRACE = -1e-6f;

    Kernels() {}

    /** The quickest for a job of that many samples, summed over its nodes. */
    public static Kernels suitedTo(double samples) {
        try {
            if (samples >= WORTH_WARMING_UP) {
                loadVectorApi();
                return VectorKernels.whereQuick();
            }
            return PLAIN;
        } catch (ReflectiveOperationException | LinkageError absent) {
            return PLAIN;
        }
    }

    /**
     * Sums channels times their factors. Place 0 of {@code out} is sample {@code offset}.
     *
     * @param factors one for each channel, and then a constant
     */
    public void combine(float[][] channels, int offset, float[] factors, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = factors[channels.length];
        }
        for (int c = 0; c < channels.length; c++) {
            float[] channel = channels[c];
            float factor = factors[c];
            for (int i = from; i < to; i++) {
                out[i] += channel[offset + i] * factor;
            }
        }
    }

    /**
     * The von Mises stress, signed by the trace.
     *
     * @param parts five deviatoric coordinates, whose length is the von Mises stress, and the trace
     */
    public void signedVonMises(float[][] parts, float[] out, Peaks peaks, int from, int to) {
        for (int i = from; i < to; i++) {
            float square = parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i] + parts[2][i] * parts[2][i];
            out[i] = signed(square + parts[3][i] * parts[3][i] + parts[4][i] * parts[4][i], parts[5][i], peaks);
        }
    }

    /** The same, straight from the channels. Place 0 of {@code out} is sample {@code offset}. */
    public void signedVonMises(ThreeLoads loads, int offset, float[] out, Peaks peaks, int from, int to) {
        for (int i = from; i < to; i++) {
            float x = loads.x[offset + i];
            float y = loads.y[offset + i];
            float z = loads.z[offset + i];
            float a = x * loads.a.x() + loads.a.constant() + y * loads.a.y() + z * loads.a.z();
            float b = y * loads.b.y() + loads.b.constant() + z * loads.b.z();
            float c = z * loads.c.z() + loads.c.constant();
            float trace = x * loads.trace.x() + loads.trace.constant() + y * loads.trace.y() + z * loads.trace.z();
            out[i] = signed(a * a + loads.rest + b * b + c * c, trace, peaks);
        }
    }

    /**
     * The principal stress of the largest magnitude; a tie counts as tension.
     *
     * @param parts as for {@link #signedVonMises}; they may be overwritten
     * @param signal holds the signed von Mises stress, and receives the result
     */
    public void principal(float[][] parts, float[] signal, Peaks peaks, int from, int to) {
        PrincipalSignal.fill(parts, signal, peaks, from, to);
    }

    /**
     * Appends the places where the signal turns, which takes their neighbours on both sides. A level stretch counts as
     * falling, so within a rise it leaves a cycle of no range.
     */
    public void turningPoints(float[] signal, int offset, Points turns, int from, int to) {
        turns.reserve(to - from);
        int size = turns.size;
        for (int i = from; i < to; i++) {
            turns.values[size] = signal[i];
            turns.samples[size] = offset + i;
            size += below(signal[i - 1], signal[i]) ^ below(signal[i], signal[i + 1]);
        }
        turns.size = size;
    }

    /**
     * Takes out, all at once, each pair of turning points whose range is smaller than the one before it and no larger
     * than the one after: these are rainflow cycles whatever else is counted first.
     *
     * @param turns at least one
     */
    public void sieve(Points turns, Points kept, Points firsts, Points seconds) {
        kept.reserve(turns.size);
        firsts.reserve(turns.size);
        seconds.reserve(turns.size);
        int closing = 0;
        for (int i = 0; i < turns.size; i++) {
            int opening = opensCycle(turns, i);
            copy(turns, i, firsts, opening);
            copy(turns, Math.min(i + 1, turns.size - 1), seconds, opening);
            copy(turns, i, kept, 1 - opening - closing);
            closing = opening;
        }
    }

    /** The amplitude and mean of each pair of reversals, written {@code offset} places further on. */
    public void cycles(Points firsts, Points seconds, float[] amplitudes, float[] means, int offset, int from, int to) {
        for (int i = from; i < to; i++) {
            amplitudes[offset + i] = Math.abs(firsts.values[i] - seconds.values[i]) * 0.5f;
            means[offset + i] = (firsts.values[i] + seconds.values[i]) * 0.5f;
        }
    }

    /**
     * The reversed amplitudes under a straight limit line, such as Goodman's; 0 where nothing alternates.
     *
     * @param scale on the amplitudes
     * @param slope the scale on the means, over the mean at which the line ends
     */
    public void straightLine(
            float[] amplitudes, float[] means, float scale, float slope, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            float amplitude = amplitudes[i] * scale;
            out[i] = amplitude <= 0 ? 0 : amplitude / Math.max(0, 1 - Math.max(0, means[i] * slope));
        }
    }

    /** The damage of one cycle at each reversed amplitude: at most 1. */
    public void damage(float[] reversed, PowerLaws laws, float[] out, int from, int to) {
        float[] starts = laws.starts();
        for (int i = from; i < to; i++) {
            int law = -1;
            for (float start : starts) {
                law += below(start, reversed[i]);
            }
            float exponent = law < 0
                    ? Series.LEAST_EXPONENT
                    : Series.log2(reversed[i] * laws.perStress()) * laws.slopes()[law] + laws.offsets()[law];
            out[i] = exponent > Series.LEAST_EXPONENT ? Series.exp2(exponent > 0 ? 0 : exponent) : 0;
        }
    }

    /** The largest of values that are not negative, among those of some weight; 0 if there is none. */
    public float largest(float[] values, float[] weights, int from, int to) {
        float largest = 0;
        for (int i = from; i < to; i++) {
            if (values[i] > largest && weights[i] > 0) {
                largest = values[i];
            }
        }
        return largest;
    }

    /** Adds values times weights to {@link #STRANDS} sums in turn, from a place that is a multiple of their number. */
    public void addProducts(float[] values, float[] weights, float[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i % STRANDS] += values[i] * weights[i];
        }
    }

    /**
     * With {@code --add-modules} the JVM would print a warning before every command, and could not use its archived
     * module graph. This is how the JDK itself loads a module late; the launchers export the package for it.
     */
    private static void loadVectorApi() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(VECTOR_API).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_API);
        }
        Class.forName(VECTOR_API + ".FloatVector");
    }

    private static float signed(float square, float trace, Peaks peaks) {
        float stress = (float) Math.sqrt(square);
        if (stress > peaks.vonMises) {
            peaks.vonMises = stress;
        }
        if (stress > peaks.ofShearStates && Math.abs(trace) < stress * Peaks.SHEAR_TRACE) {
            peaks.ofShearStates = stress;
        }
        return Float.intBitsToFloat(Float.floatToRawIntBits(stress) | below(trace, stress * LOST_TRACE) << 31);
    }

    /** 1 if a &lt; b, else 0, without a branch, which could not be predicted. Adding zero turns −0 into +0. */
    private static int below(float a, float b) {
        return Float.floatToRawIntBits(a - b + 0f) >>> 31;
    }

    private static int opensCycle(Points turns, int at) {
        if (at < 1 || at + 2 >= turns.size) {
            return 0;
        }
        float[] x = turns.values;
        float range = Math.abs(x[at + 1] - x[at]);
        return below(range, Math.abs(x[at] - x[at - 1])) & ~below(Math.abs(x[at + 2] - x[at + 1]), range);
    }

    private static void copy(Points source, int at, Points target, int count) {
        target.values[target.size] = source.values[at];
        target.samples[target.size] = source.samples[at];
        target.size += count;
    }
}
