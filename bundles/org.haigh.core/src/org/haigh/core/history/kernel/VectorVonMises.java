package org.haigh.core.history.kernel;

import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;
import static org.haigh.core.history.kernel.VectorKernels.FLOATS;
import static org.haigh.core.history.kernel.VectorKernels.INTS;
import static org.haigh.core.history.kernel.VectorKernels.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * The signed von Mises stress on whole vectors. Peaks are kept as integers: floats that are not negative are ordered as
 * their bits, and the maximum of integers is one instruction.
 */
final class VectorVonMises {
    private VectorVonMises() {}

    static void ofParts(float[][] parts, float[] out, Peaks peaks, int from, int to) {
        float[] as = parts[0];
        float[] bs = parts[1];
        float[] cs = parts[2];
        float[] ds = parts[3];
        float[] es = parts[4];
        float[] traces = parts[5];
        IntVector peak = IntVector.zero(INTS);
        IntVector shearPeak = IntVector.zero(INTS);
        for (int i = from; i < to; i += LANES) {
            FloatVector a = FloatVector.fromArray(FLOATS, as, i);
            FloatVector b = FloatVector.fromArray(FLOATS, bs, i);
            FloatVector c = FloatVector.fromArray(FLOATS, cs, i);
            FloatVector d = FloatVector.fromArray(FLOATS, ds, i);
            FloatVector e = FloatVector.fromArray(FLOATS, es, i);
            FloatVector trace = FloatVector.fromArray(FLOATS, traces, i);
            FloatVector stress = a.mul(a)
                    .add(b.mul(b))
                    .add(c.mul(c))
                    .add(d.mul(d))
                    .add(e.mul(e))
                    .sqrt();
            stress.blend(stress.neg(), trace.compare(LT, stress.mul(Kernels.LOST_TRACE)))
                    .intoArray(out, i);
            VectorMask<Float> shear = trace.abs().compare(LT, stress.mul(Peaks.SHEAR_TRACE));
            peak = peak.lanewise(MAX, stress.reinterpretAsInts());
            shearPeak = shearPeak.lanewise(
                    MAX, FloatVector.zero(FLOATS).blend(stress, shear).reinterpretAsInts());
        }
        note(peaks, peak.reduceLanes(MAX), shearPeak.reduceLanes(MAX));
    }

    /** In two passes, each of whose factors fit the registers. The compiler would not lift those out of a loop. */
    static void ofThreeLoads(ThreeLoads loads, int offset, float[] out, Peaks peaks, int from, int to) {
        squares(loads, offset, out, from, to);
        signedRoots(loads, offset, out, peaks, from, to);
    }

    private static void squares(ThreeLoads loads, int offset, float[] out, int from, int to) {
        float[] xs = loads.x;
        float[] ys = loads.y;
        float[] zs = loads.z;
        FloatVector a0 = FloatVector.broadcast(FLOATS, loads.a.constant());
        FloatVector ax = FloatVector.broadcast(FLOATS, loads.a.x());
        FloatVector ay = FloatVector.broadcast(FLOATS, loads.a.y());
        FloatVector az = FloatVector.broadcast(FLOATS, loads.a.z());
        FloatVector b0 = FloatVector.broadcast(FLOATS, loads.b.constant());
        FloatVector by = FloatVector.broadcast(FLOATS, loads.b.y());
        FloatVector bz = FloatVector.broadcast(FLOATS, loads.b.z());
        FloatVector c0 = FloatVector.broadcast(FLOATS, loads.c.constant());
        FloatVector cz = FloatVector.broadcast(FLOATS, loads.c.z());
        FloatVector rest = FloatVector.broadcast(FLOATS, loads.rest);
        for (int i = from; i < to; i += LANES) {
            FloatVector y = FloatVector.fromArray(FLOATS, ys, offset + i);
            FloatVector z = FloatVector.fromArray(FLOATS, zs, offset + i);
            FloatVector a = FloatVector.fromArray(FLOATS, xs, offset + i)
                    .mul(ax)
                    .add(a0)
                    .add(y.mul(ay))
                    .add(z.mul(az));
            FloatVector b = y.mul(by).add(b0).add(z.mul(bz));
            FloatVector c = z.mul(cz).add(c0);
            a.mul(a).add(rest).add(b.mul(b)).add(c.mul(c)).intoArray(out, i);
        }
    }

    private static void signedRoots(ThreeLoads loads, int offset, float[] out, Peaks peaks, int from, int to) {
        float[] xs = loads.x;
        float[] ys = loads.y;
        float[] zs = loads.z;
        FloatVector t0 = FloatVector.broadcast(FLOATS, loads.trace.constant());
        FloatVector tx = FloatVector.broadcast(FLOATS, loads.trace.x());
        FloatVector ty = FloatVector.broadcast(FLOATS, loads.trace.y());
        FloatVector tz = FloatVector.broadcast(FLOATS, loads.trace.z());
        FloatVector lost = FloatVector.broadcast(FLOATS, Kernels.LOST_TRACE);
        FloatVector mostlyShear = FloatVector.broadcast(FLOATS, Peaks.SHEAR_TRACE);
        FloatVector none = FloatVector.zero(FLOATS);
        IntVector peak = IntVector.zero(INTS);
        IntVector shearPeak = IntVector.zero(INTS);
        for (int i = from; i < to; i += LANES) {
            FloatVector stress = FloatVector.fromArray(FLOATS, out, i).sqrt();
            FloatVector trace = FloatVector.fromArray(FLOATS, xs, offset + i)
                    .mul(tx)
                    .add(t0)
                    .add(FloatVector.fromArray(FLOATS, ys, offset + i).mul(ty))
                    .add(FloatVector.fromArray(FLOATS, zs, offset + i).mul(tz));
            stress.blend(stress.neg(), trace.compare(LT, stress.mul(lost))).intoArray(out, i);
            VectorMask<Float> shear = trace.abs().compare(LT, stress.mul(mostlyShear));
            peak = peak.lanewise(MAX, stress.reinterpretAsInts());
            shearPeak = shearPeak.lanewise(MAX, none.blend(stress, shear).reinterpretAsInts());
        }
        note(peaks, peak.reduceLanes(MAX), shearPeak.reduceLanes(MAX));
    }

    private static void note(Peaks peaks, int peakBits, int shearPeakBits) {
        peaks.vonMises = Math.max(peaks.vonMises, Float.intBitsToFloat(peakBits));
        peaks.ofShearStates = Math.max(peaks.ofShearStates, Float.intBitsToFloat(shearPeakBits));
    }
}
