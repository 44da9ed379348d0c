package org.haigh.report.render;

import java.util.stream.IntStream;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.local.Bounds;
import org.haigh.mesh.surface.Vector;

/**
 * Where the nodes are drawn.
 *
 * @param schematic whether the file gave no positions, so that the nodes stand in rows in its order
 * @param size the sides of the bounding box
 * @param looseNodes those that are drawn as points
 */
record Placement(Nodes places, boolean schematic, Vector centre, Vector size, int[] looseNodes) {
    /** Fewer nodes than this share outside the elements are reference points, which would only shrink the picture. */
    private static final double STRAY_SHARE = 0.1;

    static Placement of(Mesh mesh) {
        Nodes nodes = mesh.nodes();
        boolean[] used = used(mesh);
        double[] xyz = nodes.coordinates();
        Bounds box = new Bounds();
        Ints unused = new Ints();
        int count = 0;
        for (int node = 0; xyz != null && node < used.length; node++) {
            if (Double.isFinite(xyz[3 * node] + xyz[3 * node + 1] + xyz[3 * node + 2])) {
                count++;
                if (used[node]) {
                    box.add(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
                } else {
                    unused.add(node);
                }
            }
        }
        if (count == 0) {
            return inRows(nodes);
        }
        int[] outside = IntStream.of(unused.toArray())
                .filter(node -> !box.holds(Vector.at(nodes, node)))
                .toArray();
        int[] loose = outside.length < STRAY_SHARE * count ? new int[0] : outside;
        IntStream.of(loose).forEach(node -> box.add(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]));
        return new Placement(nodes, false, box.centre(), box.size(), loose);
    }

    private static boolean[] used(Mesh mesh) {
        boolean[] used = new boolean[mesh.nodes().count()];
        for (int node : mesh.elements().connectivity()) {
            used[node] = true;
        }
        return used;
    }

    private static Placement inRows(Nodes nodes) {
        int columns = Math.max(1, (int) Math.ceil(Math.sqrt(1.5 * nodes.count())));
        double[] coordinates = new double[3 * nodes.count()];
        for (int node = 0; node < nodes.count(); node++) {
            coordinates[3 * node] = node % columns;
            coordinates[3 * node + 1] = -(node / columns);
        }
        int[] all = IntStream.range(0, nodes.count()).toArray();
        Vector size = new Vector(columns - 1, Math.max(0, nodes.count() - 1) / columns, 0);
        return new Placement(new Nodes(nodes.ids(), coordinates), true, Vector.ZERO, size, all);
    }
}
