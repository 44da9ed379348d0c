package org.haigh.report.colour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Basis;
import org.haigh.assessment.result.Field;
import org.haigh.base.units.Figures;
import org.haigh.base.work.Work;

/** Chooses the bands for a field. The requirement is always an edge, so no band holds both passing and failing. */
public final class ColourScales {
    public static final int MOST_BANDS = 24;
    private static final int MEETING_EDGES = 5;
    private static final int FAILING_EDGES = 3;
    private static final int STRESS_BANDS = 10;

    private ColourScales() {}

    /** Round edges that suit the values. */
    public static ColourScale of(Assessment assessment, Field field) {
        double[] values = assessment.nodes().values(field);
        boolean signed = Spacing.of(field) == Spacing.STRESS;
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Work.inBatches(values.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double value = values[node];
                if ((value < range[0] || value > range[1]) && Math.abs(value) < 1e30 && (signed || value > 1e-30)) {
                    range[0] = Math.min(range[0], value);
                    range[1] = Math.max(range[1], value);
                }
            }
        });
        return of(assessment.basis(), field, range[0], range[1]);
    }

    /** @param least and {@code most} are the extreme finite values; infinite where there are none */
    static ColourScale of(Basis basis, Field field, double least, double most) {
        double required = required(basis, field);
        DoubleStream edges = switch (Spacing.of(field)) {
            case FACTOR -> factorEdges(required, least);
            case LIFE -> lifeEdges(required, least, most);
            case DAMAGE ->
                lifeEdges(1 / required, 1 / Math.max(most, 0), 1 / least).map(life -> 1 / life);
            case STRESS -> stressEdges(basis, least, most);
        };
        return scale(basis, field, edges);
    }

    /**
     * Even bands between two values in internal units, and an open one at each end. All but stresses are spaced
     * logarithmically.
     *
     * @throws IllegalArgumentException with a message for the user, if the range cannot be drawn
     */
    public static ColourScale between(Assessment assessment, Field field, double low, double high, int bands) {
        boolean linear = Spacing.of(field) == Spacing.STRESS;
        if (!(low < high && high < 1e30 && low > (linear ? -1e30 : 1e-30))) {
            throw new IllegalArgumentException(
                    "The lower end must lie below the upper end" + (linear ? "." : " and above zero."));
        }
        int steps = Math.clamp(bands, 3, MOST_BANDS) - 2;
        double required = required(assessment.basis(), field);
        double halfStep = Math.log(high / low) / steps / 2;
        DoubleStream inner = IntStream.range(1, steps)
                .mapToDouble(i -> linear ? low + (high - low) * i / steps : low * Math.exp(2 * halfStep * i))
                .filter(edge -> !(Math.abs(Math.log(edge / required)) <= halfStep));
        return scale(assessment.basis(), field, DoubleStream.concat(DoubleStream.of(low, high), inner));
    }

    /** NaN where the field has no requirement. A safety factor below 1 fails even where none is asked for. */
    private static double required(Basis basis, Field field) {
        double safety = basis.requirement().safety();
        double life = basis.requirement().life() > 0 ? basis.requirement().life() : Double.NaN;
        return switch (Spacing.of(field)) {
            case FACTOR -> safety > 0 ? safety : 1;
            case LIFE -> life;
            case DAMAGE -> 1 / life;
            case STRESS -> Double.NaN;
        };
    }

    private static DoubleStream factorEdges(double required, double least) {
        double worst = Double.isFinite(least) ? least / required : 1;
        double first = Math.max(1.2, 1.15 * worst);
        double bottom = Math.min(0.55, 1.25 * worst);
        DoubleStream meeting = IntStream.range(0, MEETING_EDGES).mapToDouble(i -> first * Math.pow(1.2 + 0.055 * i, i));
        DoubleStream failing =
                IntStream.rangeClosed(1, FAILING_EDGES).mapToDouble(i -> Math.pow(bottom, (double) i / FAILING_EDGES));
        return DoubleStream.concat(meeting, failing).map(ratio -> RoundNumbers.near(ratio * required));
    }

    private static DoubleStream lifeEdges(double required, double least, double most) {
        boolean anchored = !Double.isNaN(required);
        double anchor = anchored ? Math.log10(required) : 6;
        double shortest = Double.isFinite(least) ? Math.log10(least) : anchor;
        int first = (int) Math.floor(shortest) + 1;
        int last = Double.isFinite(least) ? Math.clamp((int) Math.floor(Math.log10(most)), first, first + 7) : first;
        if (anchored) {
            first = Math.min(first, (int) Math.ceil(anchor) - 1);
            last = Math.max((int) Math.floor(anchor) + 4, (int) Math.floor(shortest) + 3);
        }
        int stride = Math.ceilDiv(last - first + 1, 9);
        int end = last;
        DoubleStream decades = IntStream.iterate(first, exponent -> exponent <= end, exponent -> exponent + stride)
                .filter(exponent -> !anchored || Math.abs(exponent - anchor) > 0.1)
                .mapToDouble(exponent -> RoundNumbers.decimal(1, exponent));
        return DoubleStream.concat(decades, DoubleStream.of(Double.POSITIVE_INFINITY));
    }

    private static DoubleStream stressEdges(Basis basis, double least, double most) {
        double unit = basis.units().stress().toInternal(1);
        double low = Math.min(least, 0) / unit;
        double high = Math.max(most, 0) / unit;
        double span = high - low > 1e-20 ? high - low : 1;
        double step = RoundNumbers.step(span, STRESS_BANDS);
        return DoubleStream.of(RoundNumbers.multiples(step, low + step / 1000, low + span - step / 1000))
                .map(edge -> edge * unit);
    }

    private static ColourScale scale(Basis basis, Field field, DoubleStream candidates) {
        double required = required(basis, field);
        double sign = Spacing.of(field).lowIsSevere() ? -1 : 1;
        double[] edges = DoubleStream.concat(candidates, DoubleStream.of(required))
                .filter(edge -> !Double.isNaN(edge))
                .map(edge -> sign * edge)
                .sorted()
                .distinct()
                .map(edge -> sign * edge)
                .toArray();
        List<String> labels = Arrays.stream(edges)
                .mapToObj(edge -> label(basis.units().convert(edge, field.dimension()), field))
                .toList();
        int requiredEdge = Arrays.stream(edges).boxed().toList().indexOf(required);
        return new ColourScale(field, unit(basis, field), edges, labels, requiredEdge);
    }

    private static String label(double value, Field field) {
        Spacing spacing = Spacing.of(field);
        long exponent = Math.round(Math.log10(value));
        boolean decade =
                (spacing == Spacing.LIFE || spacing == Spacing.DAMAGE) && Math.abs(Math.log10(value) - exponent) < 1e-9;
        return decade && Math.abs(exponent) > 3 ? "1e" + exponent : Figures.of(value);
    }

    private static String unit(Basis basis, Field field) {
        return switch (field) {
            case LIFE -> basis.lifeUnit().noun();
            case DAMAGE -> basis.lifeUnit().passes() ? "per pass" : "per cycle";
            default -> basis.units().symbol(field.dimension());
        };
    }
}
