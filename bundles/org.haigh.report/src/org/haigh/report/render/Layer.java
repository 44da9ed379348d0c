package org.haigh.report.render;

import org.haigh.base.work.Work;
import org.haigh.mesh.surface.Vector;

/** Facets with their values, as one frame sees them. The renderer keeps it, to use its arrays again. */
final class Layer {
    /** Towards the lamp, which stands above and to the left of the eye. */
    private static final Vector LAMP = new Vector(-0.25, -0.6, 0.76);

    private static final int BLOCKS_AT_ONCE = 16;

    final Facets facets;
    final Clusters clusters;

    /** x, y, z and light of each vertex, in samples. */
    final float[] screen;

    float[] severities;
    float[] shortfalls;

    /** Null where all the vertices are always projected. */
    private final VertexBlocks blocks;

    private final boolean[] projected;
    private Projection lastProjection;
    private Viewport lastPort;
    private double lastMargin;

    Layer(Facets facets, Clusters clusters, VertexBlocks blocks) {
        this.blocks = blocks;
        projected = new boolean[Math.ceilDiv(facets.vertexCount(), VertexBlocks.SIZE)];
        this.facets = facets;
        this.clusters = clusters;
        screen = new float[4 * facets.vertexCount()];
    }

    /** @param margin in samples, by which a stroke may reach beyond its vertices */
    void project(Projection projection, Viewport port, double margin, Work work) {
        if (projection.equals(lastProjection) && port.equals(lastPort) && margin == lastMargin) {
            return;
        }
        // Cancelled work leaves it half done.
        lastProjection = null;
        int width = port.pixelWidth() * port.samples();
        int height = port.pixelHeight() * port.samples();
        Vector eye = projection.towards().unit();
        Vector lamp = projection.turnBack(LAMP);
        work.inRanges(Renderer.STAGE, projected.length, BLOCKS_AT_ONCE, (first, end) -> {
            for (int block = first; block < end; block++) {
                projected[block] = blocks == null || blocks.isInPicture(block, projection, width, height, margin);
                if (projected[block]) {
                    int from = block * VertexBlocks.SIZE;
                    int to = Math.min(facets.vertexCount(), from + VertexBlocks.SIZE);
                    place(projection.right(), projection.shift().x(), 0, from, to);
                    place(projection.down(), projection.shift().y(), 1, from, to);
                    place(projection.towards(), projection.shift().z(), 2, from, to);
                    illuminate(eye, lamp, from, to);
                }
            }
        });
        lastProjection = projection;
        lastPort = port;
        lastMargin = margin;
    }

    /** Nothing that is drawn from a vertex which is not projected lies in the picture. */
    boolean isProjected(int vertex) {
        return projected[vertex >> VertexBlocks.BITS];
    }

    /** The first stroke of a range that begins at a projected vertex, or the range's end. A close-up has few. */
    int nextProjected(int[] ends, int stride, int from, int to) {
        boolean[] blocksInPicture = projected;
        int stroke = from;
        while (stroke < to && !blocksInPicture[ends[stride * stroke] >> VertexBlocks.BITS]) {
            stroke++;
        }
        return stroke;
    }

    /** Out of 256, the same from either side, and gentle enough for a colour to be matched with the legend. */
    static float light(Vector normal) {
        return light(normal.z(), normal.dot(LAMP));
    }

    float x(int vertex) {
        return screen[4 * vertex];
    }

    float y(int vertex) {
        return screen[4 * vertex + 1];
    }

    float z(int vertex) {
        return screen[4 * vertex + 2];
    }

    float light(int vertex) {
        return screen[4 * vertex + 3];
    }

    private static float light(double toEye, double toLamp) {
        double light = 164 + 40 * Math.abs(toEye) + 72 * Math.abs(toLamp);
        return light < 255 ? (float) light : 255;
    }

    private void place(Vector direction, double shift, int axis, int from, int to) {
        float[] positions = facets.positions();
        double x = direction.x();
        double y = direction.y();
        double z = direction.z();
        for (int vertex = from; vertex < to; vertex++) {
            screen[4 * vertex + axis] = (float)
                    (positions[3 * vertex] * x + positions[3 * vertex + 1] * y + positions[3 * vertex + 2] * z + shift);
        }
    }

    private void illuminate(Vector eye, Vector lamp, int from, int to) {
        float[] normals = facets.normals();
        for (int vertex = from; vertex < to; vertex++) {
            double x = normals[3 * vertex];
            double y = normals[3 * vertex + 1];
            double z = normals[3 * vertex + 2];
            screen[4 * vertex + 3] =
                    light(x * eye.x() + y * eye.y() + z * eye.z(), x * lamp.x() + y * lamp.y() + z * lamp.z());
        }
    }
}
