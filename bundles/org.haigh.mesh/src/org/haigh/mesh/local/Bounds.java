package org.haigh.mesh.local;

import org.haigh.mesh.Nodes;
import org.haigh.mesh.surface.Vector;

/** The box around the places that were added. A coordinate that is NaN does not count. */
public final class Bounds {
    private double lowX = Double.POSITIVE_INFINITY;
    private double lowY = Double.POSITIVE_INFINITY;
    private double lowZ = Double.POSITIVE_INFINITY;
    private double highX = Double.NEGATIVE_INFINITY;
    private double highY = Double.NEGATIVE_INFINITY;
    private double highZ = Double.NEGATIVE_INFINITY;

    /** Around the finite coordinates. */
    public static Bounds of(Nodes nodes) {
        Bounds box = new Bounds();
        for (int node = 0; node < nodes.count(); node++) {
            box.add(known(nodes, node, 0), known(nodes, node, 1), known(nodes, node, 2));
        }
        return box;
    }

    public void add(double x, double y, double z) {
        lowX = x < lowX ? x : lowX;
        lowY = y < lowY ? y : lowY;
        lowZ = z < lowZ ? z : lowZ;
        highX = x > highX ? x : highX;
        highY = y > highY ? y : highY;
        highZ = z > highZ ? z : highZ;
    }

    /** @param positions x, y, z of each vertex */
    public void add(float[] positions, int vertex) {
        add(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** Whether some axis has had no coordinate. */
    public boolean isEmpty() {
        return lowX > highX || lowY > highY || lowZ > highZ;
    }

    public boolean holds(Vector place) {
        return place.x() >= lowX
                && place.x() <= highX
                && place.y() >= lowY
                && place.y() <= highY
                && place.z() >= lowZ
                && place.z() <= highZ;
    }

    public Vector low() {
        return new Vector(lowX, lowY, lowZ);
    }

    public Vector high() {
        return new Vector(highX, highY, highZ);
    }

    public Vector centre() {
        return low().plus(high()).times(0.5);
    }

    public Vector size() {
        return high().minus(low());
    }

    /** Infinite for an empty box. */
    public double diagonal() {
        return size().length();
    }

    private static double known(Nodes nodes, int node, int axis) {
        double coordinate = nodes.coordinate(node, axis);
        return Double.isFinite(coordinate) ? coordinate : Double.NaN;
    }
}
