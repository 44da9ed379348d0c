package org.haigh.assessment.stress;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haigh.base.input.InputException;
import org.haigh.base.units.Figures;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.local.Bounds;
import org.haigh.mesh.surface.Vector;

/**
 * One file's idea of the mesh.
 *
 * @param toMm the factor on its coordinates
 */
record MeshSource(Path file, Mesh mesh, double toMm) {
    /** As a share of the model's size: room for coordinates printed to few digits, or in the deformed shape. */
    private static final double SAME_PLACE = 0.02;

    /** The one that tells most; of equals, the first. */
    static MeshSource best(List<MeshSource> sources) {
        return sources.stream()
                .sorted(Comparator.comparing((MeshSource source) -> !source.hasElements())
                        .thenComparing(source -> !source.mesh.nodes().hasCoordinates()))
                .findFirst()
                .orElseThrow();
    }

    /**
     * The best mesh in mm, with every file's sets. Where no file has elements, nodes are all that there is, so those
     * that have a stress join them.
     */
    static Mesh join(List<MeshSource> sources, List<int[]> stressedIds) {
        MeshSource best = best(sources);
        Map<String, int[]> sets = new LinkedHashMap<>();
        for (MeshSource source : sources) {
            sets.putAll(source.mesh.sets());
            if (source != best) {
                best.checkSamePlaces(source);
            }
        }
        Nodes nodes = best.mesh.nodes().scaled(best.toMm);
        if (best.hasElements()) {
            return new Mesh(nodes, best.mesh.elements(), sets);
        }
        for (int[] ids : stressedIds) {
            nodes = extended(nodes, ids);
        }
        return new Mesh(nodes, Elements.NONE, sets);
    }

    boolean hasElements() {
        return mesh.elements().count() > 0;
    }

    /** Ids alone match between any two meshes that are numbered from 1. */
    private void checkSamePlaces(MeshSource other) {
        Nodes mine = mesh.nodes();
        Nodes theirs = other.mesh.nodes();
        double tolerance = SAME_PLACE * toMm * Bounds.of(mine).diagonal();
        for (int node = 0; theirs.hasCoordinates() && node < theirs.count(); node++) {
            int twin = mine.find(theirs.id(node));
            double apart = twin < 0
                    ? 0
                    : Vector.at(mine, twin)
                            .times(toMm)
                            .minus(Vector.at(theirs, node).times(other.toMm))
                            .length();
            if (apart > tolerance) {
                throw new InputException(
                        other.file,
                        "its nodes do not match those of " + file.getFileName() + ": node " + theirs.id(node) + " lies "
                                + Figures.of(apart) + " mm from its place there. Use files of one mesh, undeformed,"
                                + " and check their 'length-unit'");
            }
        }
    }

    private static Nodes extended(Nodes nodes, int[] ids) {
        int[] added = Arrays.stream(ids).filter(id -> nodes.find(id) < 0).toArray();
        if (added.length == 0) {
            return nodes;
        }
        Nodes firstPlaces = new Nodes(added, null);
        int[] all = IntStream.concat(
                        Arrays.stream(nodes.ids()),
                        IntStream.range(0, added.length)
                                .filter(i -> firstPlaces.find(added[i]) == i)
                                .map(i -> added[i]))
                .toArray();
        if (!nodes.hasCoordinates()) {
            return new Nodes(all, null);
        }
        double[] coordinates = Arrays.copyOf(nodes.coordinates(), 3 * all.length);
        Arrays.fill(coordinates, 3 * nodes.count(), coordinates.length, Double.NaN);
        return new Nodes(all, coordinates);
    }
}
