package org.haigh.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Field;
import org.haigh.assessment.result.LifeUnit;
import org.haigh.assessment.result.NodeResults;
import org.haigh.core.check.Status;
import org.haigh.mesh.Nodes;

/** A column of nodes.csv, which result.vtu holds under the same name. */
public sealed interface NodeColumn {
    String name();

    /** The solver's node numbers. */
    record Ids(String name, int[] ids) implements NodeColumn {}

    /**
     * Infinite where unbounded, NaN where not computed.
     *
     * @param vast whether a value may lie beyond the range of single precision, as a long life does
     * @param stride from one node's place in {@code values} to the next's
     */
    record Numbers(String name, boolean vast, double[] values, int first, int stride) implements NodeColumn {
        Numbers(String name, boolean vast, double[] values) {
            this(name, vast, values, 0, 1);
        }

        public double value(int node) {
            return values[first + stride * node];
        }
    }

    /** @param choice a node's place in {@code words} */
    record Words(String name, List<String> words, IntUnaryOperator choice) implements NodeColumn {}

    static List<NodeColumn> of(Assessment assessment) {
        Nodes nodes = assessment.mesh().nodes();
        NodeResults results = assessment.nodes();
        List<NodeColumn> columns = new ArrayList<>(List.of(new Ids("node", nodes.ids())));
        for (String axis : List.of("x", "y", "z")) {
            columns.add(
                    nodes.hasCoordinates()
                            ? new Numbers(axis, false, nodes.coordinates(), axis.charAt(0) - 'x', 3)
                            : new Numbers(axis, false, new double[] {Double.NaN}, 0, 0));
        }
        List<String> components =
                Stream.concat(Stream.of(""), results.components().stream()).toList();
        columns.add(new Words("component", components, node -> results.componentIndex(node) + 1));
        List<String> states =
                Arrays.stream(Status.values()).map(Status::toString).toList();
        columns.add(new Words("status", states, node -> results.status(node).ordinal()));
        for (Field field : Field.values()) {
            columns.add(
                    new Numbers(field.column(), field == Field.LIFE || field == Field.DAMAGE, results.values(field)));
        }
        LifeUnit unit = assessment.basis().lifeUnit();
        if (!Double.isNaN(unit.length())) {
            double[] lengths = Arrays.stream(results.values(Field.LIFE))
                    .map(life -> unit.length() * life)
                    .toArray();
            columns.add(new Numbers("life_" + unit.lengthUnit(), true, lengths));
        }
        if (results.hasFaces()) {
            columns.add(new Words(
                    "face",
                    List.of("", "top", "bottom"),
                    node -> results.face(node).ordinal()));
        }
        return columns;
    }
}
