package org.haigh.core.history.kernel;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels} on the Vector API; what does not fill a vector goes to the plain loop. No vector is passed to a
 * method of ours, since one that the compiler fails to inline puts every vector on the heap. The launchers
 * pass the compiler options for the classes named {@code Vector*} here.
 *
 * <p>A vector that is carried round a loop calls {@code lanewise} itself. Through {@code max} or {@code add}, inlining
 * would hang on a type profile inside the JDK, which may not exist yet.
 */
final class VectorKernels extends Kernels {
    static final boolean WIDE = IntVector.SPECIES_PREFERRED.vectorBitSize() >= 512;
    static final VectorSpecies<Float> FLOATS = WIDE ? FloatVector.SPECIES_512 : FloatVector.SPECIES_256;
    static final VectorSpecies<Integer> INTS = WIDE ? IntVector.SPECIES_512 : IntVector.SPECIES_256;
    static final int LANES = FLOATS.length();

    /** Ready to run. Where the JVM lacks an instruction for any step, it is far slower than a plain loop. */
    static Kernels whereQuick() {
        boolean quick = IntVector.SPECIES_PREFERRED.length() >= LANES
                && Runtime.version().feature() >= 25;
        if (!quick) {
            return PLAIN;
        }
        Kernels kernels = new VectorKernels();
        WarmUp.run(kernels);
        return kernels;
    }

    @Override
    public void combine(float[][] channels, int offset, float[] factors, float[] out, int from, int to) {
        int end = from + FLOATS.loopBound(to - from);
        for (int c = 0; c < channels.length; c += 3) {
            addThree(channels, c, offset, factors, out, from, end);
        }
        super.combine(channels, offset, factors, out, end, to);
    }

    /** Past the last channel, that one is added again with a factor of 0. */
    private static void addThree(
            float[][] channels, int first, int offset, float[] factors, float[] out, int from, int to) {
        int last = channels.length - 1;
        float[] x = channels[first];
        float[] y = channels[Math.min(first + 1, last)];
        float[] z = channels[Math.min(first + 2, last)];
        float onX = factors[first];
        float onY = first + 1 > last ? 0 : factors[first + 1];
        float onZ = first + 2 > last ? 0 : factors[first + 2];
        Arrays.fill(out, from, first == 0 ? to : from, factors[last + 1]);
        for (int i = from; i < to; i += LANES) {
            FloatVector.fromArray(FLOATS, out, i)
                    .add(FloatVector.fromArray(FLOATS, x, offset + i).mul(onX))
                    .add(FloatVector.fromArray(FLOATS, y, offset + i).mul(onY))
                    .add(FloatVector.fromArray(FLOATS, z, offset + i).mul(onZ))
                    .intoArray(out, i);
        }
    }

    @Override
    public void signedVonMises(ThreeLoads loads, int offset, float[] out, Peaks peaks, int from, int to) {
        int end = from + FLOATS.loopBound(to - from);
        VectorVonMises.ofThreeLoads(loads, offset, out, peaks, from, end);
        super.signedVonMises(loads, offset, out, peaks, end, to);
    }

    @Override
    public void signedVonMises(float[][] parts, float[] out, Peaks peaks, int from, int to) {
        int end = from + FLOATS.loopBound(to - from);
        VectorVonMises.ofParts(parts, out, peaks, from, end);
        super.signedVonMises(parts, out, peaks, end, to);
    }

    @Override
    public void principal(float[][] parts, float[] signal, Peaks peaks, int from, int to) {
        int end = from + FLOATS.loopBound(to - from);
        VectorPrincipalSignal.fill(parts, signal, peaks, from, end);
        super.principal(parts, signal, peaks, end, to);
    }

    @Override
    public void turningPoints(float[] signal, int offset, Points turns, int from, int to) {
        int end = to + LANES <= signal.length ? to : from + FLOATS.loopBound(to - from);
        turns.reserve(end - from);
        VectorReversals.find(signal, offset, turns, from, end);
        super.turningPoints(signal, offset, turns, end, to);
    }

    @Override
    public void sieve(Points turns, Points kept, Points firsts, Points seconds) {
        // The first point is in no cycle.
        kept.add(turns.value(0), turns.sample(0));
        kept.reserve(turns.size);
        firsts.reserve(turns.size);
        seconds.reserve(turns.size);
        VectorReversals.sieve(turns, kept, firsts, seconds);
    }

    @Override
    public void cycles(Points firsts, Points seconds, float[] amplitudes, float[] means, int offset, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            FloatVector first = FloatVector.fromArray(FLOATS, firsts.values, i);
            FloatVector second = FloatVector.fromArray(FLOATS, seconds.values, i);
            first.sub(second).abs().mul(0.5f).intoArray(amplitudes, offset + i);
            first.add(second).mul(0.5f).intoArray(means, offset + i);
        }
        super.cycles(firsts, seconds, amplitudes, means, offset, i, to);
    }

    @Override
    public void straightLine(
            float[] amplitudes, float[] means, float scale, float slope, float[] out, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            FloatVector share = FloatVector.fromArray(FLOATS, means, i).mul(slope);
            FloatVector left = FloatVector.broadcast(FLOATS, 1f).sub(share.blend(0f, share.compare(LT, 0f)));
            FloatVector amplitude = FloatVector.fromArray(FLOATS, amplitudes, i).mul(scale);
            amplitude
                    .div(left.blend(0f, left.compare(LT, 0f)))
                    .blend(0f, amplitude.compare(LE, 0f))
                    .intoArray(out, i);
        }
        super.straightLine(amplitudes, means, scale, slope, out, i, to);
    }

    @Override
    public void damage(float[] reversed, PowerLaws laws, float[] out, int from, int to) {
        int end = from + FLOATS.loopBound(to - from);
        logarithms(reversed, laws.perStress(), out, from, end);
        exponents(reversed, laws, out, from, end);
        powers(out, from, end);
        super.damage(reversed, laws, out, end, to);
    }

    @Override
    public float largest(float[] values, float[] weights, int from, int to) {
        IntVector bits = IntVector.zero(INTS);
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            bits = bits.lanewise(
                    MAX,
                    FloatVector.fromArray(FLOATS, values, i)
                            .blend(0f, FloatVector.fromArray(FLOATS, weights, i).compare(LE, 0f))
                            .reinterpretAsInts());
        }
        return Math.max(Float.intBitsToFloat(bits.reduceLanes(MAX)), super.largest(values, weights, i, to));
    }

    @Override
    public void addProducts(float[] values, float[] weights, float[] sums, int from, int to) {
        int end = to - (to - from) % STRANDS;
        for (int strand = 0; strand < STRANDS; strand += LANES) {
            FloatVector sum = FloatVector.fromArray(FLOATS, sums, strand);
            for (int i = from + strand; i < end; i += STRANDS) {
                sum = sum.lanewise(
                        ADD, FloatVector.fromArray(FLOATS, values, i).mul(FloatVector.fromArray(FLOATS, weights, i)));
            }
            sum.intoArray(sums, strand);
        }
        super.addProducts(values, weights, sums, end, to);
    }

    private static void logarithms(float[] reversed, float perStress, float[] out, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            IntVector bits =
                    FloatVector.fromArray(FLOATS, reversed, i).mul(perStress).reinterpretAsInts();
            IntVector whole = bits.sub(Series.ROOT_HALF_BITS).lanewise(ASHR, Series.MANTISSA_BITS);
            FloatVector mantissa =
                    bits.sub(whole.lanewise(LSHL, Series.MANTISSA_BITS)).reinterpretAsFloats();
            FloatVector t = mantissa.sub(1f).div(mantissa.add(1f));
            FloatVector square = t.mul(t);
            square.mul(Series.L7)
                    .add(Series.L5)
                    .mul(square)
                    .add(Series.L3)
                    .mul(square)
                    .add(Series.L1)
                    .mul(t)
                    .add(whole.convert(I2F, 0))
                    .intoArray(out, i);
        }
    }

    private static void exponents(float[] reversed, PowerLaws laws, float[] logarithms, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector stress = FloatVector.fromArray(FLOATS, reversed, i);
            FloatVector log = FloatVector.fromArray(FLOATS, logarithms, i);
            FloatVector exponent = FloatVector.broadcast(FLOATS, Series.LEAST_EXPONENT);
            for (int law = 0; law < laws.starts().length; law++) {
                FloatVector line = log.mul(laws.slopes()[law]).add(laws.offsets()[law]);
                exponent = exponent.blend(line, stress.compare(GT, laws.starts()[law]));
            }
            exponent.intoArray(logarithms, i);
        }
    }

    private static void powers(float[] exponents, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector exponent = FloatVector.fromArray(FLOATS, exponents, i);
            FloatVector x = exponent.blend(0f, exponent.compare(GT, 0f));
            FloatVector rounded = x.add(Series.ROUNDER);
            FloatVector f = x.sub(rounded.sub(Series.ROUNDER));
            FloatVector high =
                    f.mul(Series.E6).add(Series.E5).mul(f).add(Series.E4).mul(f).add(Series.E3);
            FloatVector power =
                    high.mul(f).add(Series.E2).mul(f).add(Series.E1).mul(f).add(1f);
            IntVector bits =
                    power.reinterpretAsInts().add(rounded.reinterpretAsInts().lanewise(LSHL, Series.MANTISSA_BITS));
            FloatVector.zero(FLOATS)
                    .blend(bits.reinterpretAsFloats(), exponent.compare(GT, Series.LEAST_EXPONENT))
                    .intoArray(exponents, i);
        }
    }
}
