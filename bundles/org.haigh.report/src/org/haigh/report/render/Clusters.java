package org.haigh.report.render;

import org.haigh.mesh.local.Bounds;
import org.haigh.mesh.surface.Vector;

/** A ball around each run of triangles, by which a close-up or a line of sight passes over most of a large model. */
final class Clusters {
    static final int SIZE = 128;

    private final Facets facets;

    /** x, y, z and radius of each. */
    private final float[] balls;

    Clusters(Facets facets) {
        this.facets = facets;
        balls = new float[4 * Math.ceilDiv(facets.triangleCount(), SIZE)];
        for (int cluster = 0; cluster < count(); cluster++) {
            enclose(cluster);
        }
    }

    int count() {
        return balls.length / 4;
    }

    /** The cluster's first triangle. */
    int start(int cluster) {
        return SIZE * cluster;
    }

    int end(int cluster) {
        return Math.min(facets.triangleCount(), SIZE * (cluster + 1));
    }

    /** The dot product of the ball's centre, in the facets' coordinates, with a direction. */
    double along(int cluster, Vector direction) {
        return balls[4 * cluster] * direction.x()
                + balls[4 * cluster + 1] * direction.y()
                + balls[4 * cluster + 2] * direction.z();
    }

    double radius(int cluster) {
        return balls[4 * cluster + 3];
    }

    /** Whether the ball comes within a margin of the plane through a point, square to a unit normal. */
    boolean meets(int cluster, Vector point, Vector normal, double margin) {
        return Math.abs(along(cluster, normal) - point.dot(normal)) <= radius(cluster) + margin;
    }

    private void enclose(int cluster) {
        float[] positions = facets.positions();
        int[] corners = facets.triangles();
        Bounds box = new Bounds();
        for (int i = 3 * start(cluster), end = 3 * end(cluster); i < end; i++) {
            box.add(positions, corners[i]);
        }
        Vector centre = box.centre();
        double half = box.diagonal() / 2;
        balls[4 * cluster] = (float) centre.x();
        balls[4 * cluster + 1] = (float) centre.y();
        balls[4 * cluster + 2] = (float) centre.z();
        // The positions were rounded to single precision.
        balls[4 * cluster + 3] = (float) (half + 2e-6 * (centre.length() + half));
    }
}
