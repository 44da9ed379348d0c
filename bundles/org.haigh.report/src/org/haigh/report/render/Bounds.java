package org.haigh.report.render;

import org.haigh.mesh.surface.Vector;

/** The box around the places that were added. */
final class Bounds {
    private double lowX = Double.MAX_VALUE;
    private double lowY = Double.MAX_VALUE;
    private double lowZ = Double.MAX_VALUE;
    private double highX = -Double.MAX_VALUE;
    private double highY = -Double.MAX_VALUE;
    private double highZ = -Double.MAX_VALUE;

    void add(double x, double y, double z) {
        lowX = x < lowX ? x : lowX;
        lowY = y < lowY ? y : lowY;
        lowZ = z < lowZ ? z : lowZ;
        highX = x > highX ? x : highX;
        highY = y > highY ? y : highY;
        highZ = z > highZ ? z : highZ;
    }

    /** @param positions x, y, z of each vertex */
    void add(float[] positions, int vertex) {
        add(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    boolean holds(Vector place) {
        return place.x() >= lowX
                && place.x() <= highX
                && place.y() >= lowY
                && place.y() <= highY
                && place.z() >= lowZ
                && place.z() <= highZ;
    }

    Vector centre() {
        return new Vector(lowX + highX, lowY + highY, lowZ + highZ).times(0.5);
    }

    Vector size() {
        return new Vector(highX - lowX, highY - lowY, highZ - lowZ);
    }
}
