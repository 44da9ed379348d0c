package org.haigh.assessment.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.haigh.base.work.Work;
import org.haigh.core.check.Limit;
import org.haigh.core.check.StaticCheck;
import org.haigh.core.check.Status;
import org.haigh.mesh.ShellFace;

/** The result at every node, by its place in the mesh. Unbounded is infinity; not computed is NaN. */
public final class NodeResults {
    private static final List<ShellFace> FACES = List.of(ShellFace.values());

    private final Outcomes outcomes;
    private final List<String> components;
    private final List<StaticCheck> statics;
    private final short[] componentOf;
    private final double[][] stored = new double[Field.values().length][];
    private final Map<Field, double[]> derivedColumns = new ConcurrentHashMap<>();
    private final Map<Field, Integer> lowestNodes = new ConcurrentHashMap<>();

    /** @param componentOf each node's place in {@code components}, or -1 */
    public NodeResults(Outcomes outcomes, List<String> components, List<StaticCheck> statics, short[] componentOf) {
        this.statics = List.copyOf(statics);
        this.outcomes = outcomes;
        this.components = List.copyOf(components);
        this.componentOf = componentOf;
        stored[Field.MEAN.ordinal()] = outcomes.mean();
        stored[Field.ALTERNATING.ordinal()] = outcomes.alternating();
        stored[Field.FATIGUE_SAFETY.ordinal()] = outcomes.fatigueSafety();
        stored[Field.LIFE.ordinal()] = outcomes.life();
    }

    public int count() {
        return outcomes.count();
    }

    public Status status(int node) {
        return outcomes.status(node);
    }

    /** The components' names, in the study's order. */
    public List<String> components() {
        return components;
    }

    /** A place in {@link #components}, or -1 for a node in none. */
    public int componentIndex(int node) {
        return componentOf[node];
    }

    /** Empty for a node in none. */
    public String component(int node) {
        return componentOf[node] < 0 ? "" : components.get(componentOf[node]);
    }

    public double value(Field field, int node) {
        double[] column = stored[field.ordinal()];
        return column != null ? column[node] : field == Field.SAFETY ? outcomes.safety(node) : derived(field, node);
    }

    private double derived(Field field, int node) {
        if (field == Field.DAMAGE) {
            return 1 / outcomes.life()[node];
        }
        boolean yields =
                componentOf[node] >= 0 && statics.get(componentOf[node]).isComplete();
        return yields ? outcomes.staticSafety()[node] : Double.NaN;
    }

    /** The field at every node. The array is shared: nobody writes to it. */
    public double[] values(Field field) {
        double[] column = stored[field.ordinal()];
        return column != null ? column : derivedColumns.computeIfAbsent(field, this::derive);
    }

    private double[] derive(Field field) {
        if (field == Field.YIELD_SAFETY && statics.stream().allMatch(StaticCheck::isComplete)) {
            return outcomes.staticSafety();
        }
        double[] values = new double[count()];
        Work.inBatches(values.length, (from, to) -> derive(field, values, from, to));
        return values;
    }

    private void derive(Field field, double[] values, int from, int to) {
        for (int node = from; node < to; node++) {
            values[node] = field == Field.SAFETY ? outcomes.safety(node) : derived(field, node);
        }
    }

    /** Whether the field was computed at any node. */
    public boolean has(Field field) {
        int node = 0;
        while (node < count() && Double.isNaN(value(field, node))) {
            node++;
        }
        return node < count();
    }

    /** The first node with the lowest value, or -1 where none was computed. */
    public int lowest(Field field) {
        return lowestNodes.computeIfAbsent(field, this::findLowest);
    }

    private int findLowest(Field field) {
        int lowest = -1;
        double least = Double.NaN;
        double[] values = values(field);
        for (int node = 0; node < values.length; node++) {
            double value = values[node];
            if (value < least || lowest < 0 && !Double.isNaN(value)) {
                lowest = node;
                least = value;
            }
        }
        return lowest;
    }

    /** The worse face of a shell. */
    public ShellFace face(int node) {
        return FACES.get(outcomes.face()[node]);
    }

    /** Whether any node's result is that of a shell's face. */
    public boolean hasFaces() {
        return !Arrays.equals(outcomes.face(), new byte[count()]);
    }

    /** Of an assessed node. Without a fatigue factor, the static check governs only where it fails. */
    public Limit governs(int node) {
        double fatigue = outcomes.fatigueSafety()[node];
        double staticSafety = outcomes.staticSafety()[node];
        boolean isStatic = Double.isNaN(fatigue)
                ? staticSafety < 1
                : Limit.isStatic(staticSafety, fatigue, outcomes.alternating()[node]);
        return isStatic ? statics.get(componentOf[node]).limit() : Limit.FATIGUE;
    }
}
