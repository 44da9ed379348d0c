package org.haigh.report.render;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;
import org.haigh.core.check.Status;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Elements;
import org.haigh.report.colour.ColourScale;

/** One field's values, ready to be drawn on any {@link Shape} of the same mesh. */
public final class Contour {
    /** In place of a severity, where a node has no value. Both lie below every real severity. */
    public static final float NO_DATA = -3e38f;

    public static final float EXCLUDED = -2e38f;

    private final Assessment assessment;
    private final ColourScale scale;
    private final float[] severities;
    private final float[] shortfalls;

    private Contour(Assessment assessment, ColourScale scale, float[] severities, float[] shortfalls) {
        this.assessment = assessment;
        this.scale = scale;
        this.severities = severities;
        this.shortfalls = shortfalls;
    }

    public static Contour of(Assessment assessment, ColourScale scale) {
        float[] severities = new float[assessment.nodes().count()];
        Work.inBatches(severities.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                severities[node] = severity(assessment, scale, node);
            }
        });
        return new Contour(assessment, scale, withMidsides(assessment, severities), null);
    }

    /** The severities of a few nodes, without working out all where that can be avoided. */
    public static IntToDoubleFunction severities(Assessment assessment, ColourScale scale) {
        return assessment.counts().noData() > 0
                ? of(assessment, scale)::severity
                : node -> severity(assessment, scale, node);
    }

    /** The same with all that meets the requirements pale, and the rest showing through it. */
    public Contour onlyBelowRequirement() {
        float[] missed = new float[severities.length];
        Arrays.fill(missed, NO_DATA);
        for (int node = 0; node < missed.length; node++) {
            if (assessment.nodes().status(node).isAssessed()) {
                missed[node] = Shortfall.of(assessment, node);
            }
        }
        return new Contour(assessment, scale, severities, withMidsides(assessment, missed));
    }

    public static boolean hasValue(float severity) {
        return severity > EXCLUDED;
    }

    public ColourScale scale() {
        return scale;
    }

    /** As {@link ColourScale#severity} gives it, or {@link #NO_DATA} or {@link #EXCLUDED}. */
    public float severity(int node) {
        return severities[node];
    }

    float[] severities() {
        return severities;
    }

    /** Null unless only what misses the requirements is shown. */
    float[] shortfalls() {
        return shortfalls;
    }

    private static float severity(Assessment assessment, ColourScale scale, int node) {
        Status status = assessment.nodes().status(node);
        double value = status.isAssessed() ? assessment.nodes().value(scale.field(), node) : Double.NaN;
        float blank = status == Status.EXCLUDED ? EXCLUDED : NO_DATA;
        return Double.isNaN(value) ? blank : scale.severity(value);
    }

    /** Many solvers give no stress at midside nodes, which then take the mean of their corners. */
    private static float[] withMidsides(Assessment assessment, float[] values) {
        Elements elements = assessment.counts().noData() > 0 ? assessment.mesh().elements() : Elements.NONE;
        for (int element = 0; element < elements.count(); element++) {
            ElementType type = elements.type(element);
            for (int edge = 0; edge < type.nodeCount() - type.cornerCount(); edge++) {
                int middle = elements.node(element, type.cornerCount() + edge);
                if (values[middle] == NO_DATA) {
                    float a = values[elements.node(element, type.edgeCorner(edge, 0))];
                    float b = values[elements.node(element, type.edgeCorner(edge, 1))];
                    values[middle] = between(a, b, 0.5f);
                }
            }
        }
        return values;
    }

    /** Next to a node without data nothing is known; next to an excluded one, the other's value holds. */
    static float between(float a, float b, float share) {
        if (hasValue(a) && hasValue(b)) {
            return a + share * (b - a);
        }
        return a == NO_DATA || b == NO_DATA ? NO_DATA : Math.max(a, b);
    }
}
