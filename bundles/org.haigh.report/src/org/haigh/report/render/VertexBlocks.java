package org.haigh.report.render;

import org.haigh.mesh.local.Bounds;
import org.haigh.mesh.surface.Vector;

/**
 * A ball around each run of vertices and all that is drawn from them, by which a close-up of a large model projects
 * only a few.
 */
final class VertexBlocks {
    static final int BITS = 8;
    static final int SIZE = 1 << BITS;

    private final Bounds[] boxes;

    private final double reach;

    VertexBlocks(Facets facets) {
        float[] positions = facets.positions();
        boxes = new Bounds[Math.ceilDiv(facets.vertexCount(), SIZE)];
        for (int block = 0; block < count(); block++) {
            boxes[block] = bound(positions, SIZE * block, Math.min(facets.vertexCount(), SIZE * (block + 1)));
        }
        // A mesh line runs along one side of a triangle, or along two where it lacks its midside node.
        reach = 2
                * Math.sqrt(Math.max(longest(positions, facets.triangles(), 3), longest(positions, facets.beams(), 2)));
    }

    int count() {
        return boxes.length;
    }

    /** @param width and {@code height} of the picture, and the {@code margin} that strokes may cover, in samples */
    boolean isInPicture(int block, Projection projection, int width, int height, double margin) {
        Vector middle = projection.apply(boxes[block].centre());
        double radius = (boxes[block].diagonal() / 2 + reach) * projection.unitsPerMm() + margin;
        return middle.x() >= -radius
                && middle.x() <= width + radius
                && middle.y() >= -radius
                && middle.y() <= height + radius;
    }

    private static Bounds bound(float[] positions, int from, int to) {
        Bounds box = new Bounds();
        for (int vertex = from; vertex < to; vertex++) {
            box.add(positions, vertex);
        }
        return box;
    }

    /** The square of the longest side. */
    private static float longest(float[] positions, int[] vertices, int each) {
        float longest = 0;
        for (int i = 0; i < vertices.length; i += each) {
            for (int from = each - 1, to = 0; to < each; from = to++) {
                float square = square(positions, 3 * vertices[i + from], 3 * vertices[i + to]);
                longest = square > longest ? square : longest;
            }
        }
        return longest;
    }

    private static float square(float[] positions, int a, int b) {
        float x = positions[a] - positions[b];
        float y = positions[a + 1] - positions[b + 1];
        float z = positions[a + 2] - positions[b + 2];
        return x * x + y * y + z * z;
    }
}
