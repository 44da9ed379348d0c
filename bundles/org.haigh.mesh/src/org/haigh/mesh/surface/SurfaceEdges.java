package org.haigh.mesh.surface;

import java.util.Arrays;
import org.haigh.mesh.Nodes;

/** Each edge of a {@link Surface} once, with the faces that meet there and the angle between them. */
public final class SurfaceEdges {
    /** Degrees. A round of twelve flat facets bends by 30, and a chamfer by 45. */
    public static final double FEATURE_BEND = 35;

    /** The derivatives of the shape functions across the middle of side 0, by corner and by midside node. */
    private static final double[][] TRIANGLE_ACROSS = {{-1, 0, -1}, {-2, 2, 2}};

    private static final double[][] QUADRILATERAL_ACROSS = {{-0.5, -0.5, -0.5, -0.5}, {-0.5, 1, 0.5, 1}};
    private static final double FEATURE_COSINE = Math.cos(Math.toRadians(FEATURE_BEND));
    private static final int FREE = -1;
    private static final int JUNCTION = -2;

    private final Surface surface;
    /** A side is four times a face plus the corner at which it starts. */
    private final int[] sides;

    private final int[] opposites;
    private final int[] firstOfNode;
    private int count;

    SurfaceEdges(Surface surface) {
        this.surface = surface;
        int nodeCount = surface.mesh().nodes().count();
        int[] lowerEnds = new int[4 * surface.faceCount()];
        Arrays.setAll(lowerEnds, this::lowerEnd);
        Buckets buckets = Buckets.of(nodeCount, lowerEnds);
        // An edge never overtakes the sides that it is made from, so it can take their place.
        sides = buckets.items();
        opposites = lowerEnds;
        firstOfNode = new int[nodeCount + 1];
        int[] edgeTo = new int[nodeCount];
        Arrays.fill(edgeTo, -1);
        for (int node = 0; node < nodeCount; node++) {
            for (int i = buckets.starts()[node]; i < buckets.starts()[node + 1]; i++) {
                add(sides[i], node, edgeTo);
            }
            firstOfNode[node + 1] = count;
        }
    }

    public int count() {
        return count;
    }

    /** Start and end follow the order of {@link #face}. */
    public int start(int edge) {
        return surface.corner(sides[edge] >> 2, sides[edge] & 3);
    }

    public int end(int edge) {
        return surface.corner(sides[edge] >> 2, (sides[edge] & 3) + 1);
    }

    /** Or -1. */
    public int midside(int edge) {
        return surface.midside(sides[edge] >> 2, sides[edge] & 3);
    }

    public int face(int edge) {
        return sides[edge] >> 2;
    }

    /** A rim, a junction of three or more faces, or a bend of more than {@link #FEATURE_BEND}. */
    public boolean isFeature(int edge) {
        if (opposites[edge] < 0) {
            return true;
        }
        Vector along = along(edge);
        Vector normal = along.cross(across(sides[edge]));
        Vector next = across(opposites[edge]).cross(along);
        return normal.dot(next) < FEATURE_COSINE * normal.length() * next.length();
    }

    /** The edge between two corner nodes, or -1. */
    public int between(int a, int b) {
        int low = Math.min(a, b);
        for (int edge = firstOfNode[low]; edge < firstOfNode[low + 1]; edge++) {
            if (Math.max(start(edge), end(edge)) == Math.max(a, b)) {
                return edge;
            }
        }
        return -1;
    }

    /**
     * By how many degrees the surface turns at the edge's middle: 0 where smooth, 90 on a box, -90 in a re-entrant
     * corner, NaN unless just two faces meet. Quadratic faces count with their curvature. On shells the sign is arbitrary.
     */
    public double bend(int edge) {
        if (opposites[edge] < 0) {
            return Double.NaN;
        }
        Vector along = along(edge).unit();
        Vector normal = along.cross(across(sides[edge]));
        Vector beyond = across(opposites[edge]);
        return Math.toDegrees(Math.atan2(-beyond.dot(normal), beyond.dot(along.cross(normal))));
    }

    private Vector along(int edge) {
        return surface.at(end(edge)).minus(surface.at(start(edge)));
    }

    /** The face's tangent at the middle of a side, pointing into the face. */
    private Vector across(int side) {
        int face = side >> 2;
        double[][] weights = surface.cornerCount(face) == 3 ? TRIANGLE_ACROSS : QUADRILATERAL_ACROSS;
        Nodes nodes = surface.mesh().nodes();
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < weights[0].length; i++) {
            int corner = surface.corner(face, (side & 3) + i);
            int middle = surface.midside(face, (side & 3) + i);
            // A missing midside node lies halfway to the next corner.
            int other = middle < 0 ? surface.corner(face, (side & 3) + i + 1) : middle;
            double onOther = middle < 0 ? weights[1][i] / 2 : weights[1][i];
            double onCorner = weights[0][i] + weights[1][i] - onOther;
            x += onCorner * nodes.coordinate(corner, 0) + onOther * nodes.coordinate(other, 0);
            y += onCorner * nodes.coordinate(corner, 1) + onOther * nodes.coordinate(other, 1);
            z += onCorner * nodes.coordinate(corner, 2) + onOther * nodes.coordinate(other, 2);
        }
        return new Vector(x, y, z);
    }

    private int lowerEnd(int side) {
        int face = side >> 2;
        int corner = side & 3;
        return corner < surface.cornerCount(face)
                ? Math.min(surface.corner(face, corner), surface.corner(face, corner + 1))
                : -1;
    }

    private void add(int side, int lower, int[] edgeTo) {
        int upper = Math.max(surface.corner(side >> 2, side & 3), surface.corner(side >> 2, (side & 3) + 1));
        int edge = edgeTo[upper];
        if (edge >= firstOfNode[lower]) {
            opposites[edge] = opposites[edge] == FREE ? side : JUNCTION;
        } else {
            edgeTo[upper] = count;
            sides[count] = side;
            opposites[count++] = FREE;
        }
    }
}
