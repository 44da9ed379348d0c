package org.haigh.cli.inspect;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.haigh.base.input.Caution;
import org.haigh.base.units.Unit;
import org.haigh.core.tensor.Tensors;
import org.haigh.importer.Step;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.ShellFace;
import org.haigh.mesh.local.Bounds;
import org.haigh.mesh.surface.Vector;

/**
 * What an export holds. Stresses are in MPa and lengths in mm where a unit is known, and else as the file has them.
 *
 * @param node the id that was asked about
 */
record Inspection(
        Path file,
        long bytes,
        String format,
        Mesh mesh,

        Optional<Unit> stressUnit,
        Optional<Unit> lengthUnit,
        OptionalInt node,
        List<Result> results,
        List<Caution> cautions,
        Optional<String> refusal) {
    static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "zx");

    /** One row of a step. */
    record Place(int node, ShellFace face, double[] tensor) {
        double vonMises() {
            return Tensors.vonMises(tensor, 0);
        }
    }

    /**
     * One step.
     *
     * @param withoutNumber the nodes with a NaN, which are not among those with stress
     * @param atNode the rows of the node that was asked about, the worst first
     * @param how the averaging and the axes, in words
     */
    record Result(
            int number,
            Step step,
            int withStress,
            int withoutNumber,
            Optional<Place> peak,
            List<Place> atNode,
            String how) {}

    /** The lowest and the highest corner of the nodes' box. */
    Optional<double[][]> box() {
        Bounds box = Bounds.of(mesh.nodes());
        Vector low = box.low();
        Vector high = box.high();
        return box.isEmpty()
                ? Optional.empty()
                : Optional.of(new double[][] {{low.x(), low.y(), low.z()}, {high.x(), high.y(), high.z()}});
    }

    /** Where the node that was asked about is. */
    Optional<double[]> position() {
        int place =
                node.isPresent() && mesh.nodes().hasCoordinates() ? mesh.nodes().find(node.getAsInt()) : -1;
        return place < 0
                ? Optional.empty()
                : Optional.of(Arrays.copyOfRange(mesh.nodes().coordinates(), 3 * place, 3 * place + 3));
    }

    Map<ElementType, Integer> elementTypes() {
        Map<ElementType, Integer> counts = new EnumMap<>(ElementType.class);
        for (int element = 0; element < mesh.elements().count(); element++) {
            counts.merge(mesh.elements().type(element), 1, Integer::sum);
        }
        return counts;
    }
}
