package org.haigh.core.history.load;

import java.util.Arrays;
import org.haigh.core.cycle.Harmonic;
import org.haigh.core.cycle.LoadFactors;
import org.haigh.core.cycle.StressCycle;
import org.haigh.core.notch.NotchFactor;
import org.haigh.core.tensor.Tensors;

/**
 * The stress at one point through one event of a duty cycle. A notch and the support of a gradient act differently on
 * amplitudes, on means and on the first peak, so the stress is held once for each.
 */
public final class LoadEvent {
    /** In MPa. Beyond it the squares overflow a float. */
    private static final double LARGEST_STRESS = 1e18;

    private static final int PHASES = 24;
    private static final Channels TO_AND_FRO = new Channels(new float[] {-1, 1});
    private static final Channels ROUND = new Channels(wave(-Math.PI / 2), wave(0));

    private final Channels channels;
    private final double repeats;
    private final Superposition swing;
    private final Superposition mean;
    private final Superposition peak;

    private LoadEvent(Channels channels, double repeats) {
        this.channels = channels;
        this.repeats = repeats;
        this.swing = new Superposition(channels);
        this.mean = new Superposition(channels);
        this.peak = new Superposition(channels);
    }

    /** An event that is counted, as yet without stress. */
    public static LoadEvent variable(Channels channels, double repeats) {
        return new LoadEvent(channels, repeats);
    }

    /** An event of one cycle, as yet without stress. */
    public static LoadEvent constant(boolean phased, double repeats) {
        return new LoadEvent(phased ? ROUND : TO_AND_FRO, repeats);
    }

    /** Adds a load that follows a channel: the tensor at an offset, in MPa once multiplied by channel and scale. */
    public LoadEvent follow(int channel, double[] tensors, int at, double scale, NotchFactor notch) {
        swing.add(channel, tensors, at, scale * notch.amplitude());
        mean.add(channel, tensors, at, scale * notch.mean());
        peak.add(channel, tensors, at, scale * notch.staticAmplitude());
        double shift = (notch.staticMean() - notch.staticAmplitude()) * channels.middle(channel);
        peak.add(channels.count(), tensors, at, scale * shift);
        return this;
    }

    /** Adds a steady load, or to a constant event any load. */
    public LoadEvent add(double[] tensors, int at, LoadFactors load, NotchFactor notch) {
        swing.add(channels.count(), tensors, at, load.mean() * notch.amplitude());
        mean.add(channels.count(), tensors, at, load.mean() * notch.mean());
        peak.add(channels.count(), tensors, at, load.mean() * notch.staticMean());
        if (load.amplitude() != 0 && !isConstant() || load.quadrature() != 0 && channels != ROUND) {
            throw new IllegalArgumentException("this event has no such phase: " + load);
        }
        if (load.amplitude() != 0) {
            follow(0, tensors, at, load.amplitude(), notch);
        }
        return load.quadrature() == 0 ? this : follow(1, tensors, at, load.quadrature(), notch);
    }

    /** Applies a support factor, which relieves neither the means nor the first peak. */
    public void divideAmplitude(double support) {
        if (support != 1) {
            Arrays.setAll(swing.tensors(), i -> swing.tensors()[i] / support);
        }
    }

    public Channels channels() {
        return channels;
    }

    /** How often it occurs in one pass. */
    public double repeats() {
        return repeats;
    }

    /** The stress whose ranges are the cycles' ranges. */
    public Superposition swing() {
        return swing;
    }

    /** The stress that gives the cycles' means. */
    public Superposition mean() {
        return mean;
    }

    /** The stress of the yield or fracture check. */
    public Superposition peak() {
        return peak;
    }

    public boolean isConstant() {
        return channels == TO_AND_FRO || channels == ROUND;
    }

    /** The fatigue cycle of a constant event. */
    public Harmonic cycle() {
        return harmonic(mean, swing);
    }

    /** The cycle of a constant event as the yield or fracture check sees it. */
    public Harmonic firstCycle() {
        return harmonic(peak, peak);
    }

    public boolean isFinite() {
        double bound = 0;
        for (int c = 0; c <= channels.count(); c++) {
            double size = c < channels.count() ? Math.max(1, channels.largestMagnitude(c)) : 1;
            for (int i = c * Tensors.SIZE; i < (c + 1) * Tensors.SIZE; i++) {
                bound += size
                        * (Math.abs(swing.tensors()[i]) + Math.abs(mean.tensors()[i]) + Math.abs(peak.tensors()[i]));
            }
        }
        return bound < LARGEST_STRESS;
    }

    private Harmonic harmonic(Superposition centre, Superposition around) {
        StressCycle cycle = new StressCycle()
                .add(centre.tensors(), centre.steady(), LoadFactors.steady(1), NotchFactor.NONE)
                .add(around.tensors(), 0, new LoadFactors(0, 1, 0), NotchFactor.NONE);
        if (channels == ROUND) {
            cycle.add(around.tensors(), Tensors.SIZE, new LoadFactors(0, 0, 1), NotchFactor.NONE);
        }
        return cycle.fatigue();
    }

    private static float[] wave(double lead) {
        float[] values = new float[PHASES];
        for (int i = 0; i < PHASES; i++) {
            values[i] = (float) Math.sin(2 * Math.PI * i / PHASES + lead);
        }
        return values;
    }
}
