package org.haigh.mesh.surface;

import java.util.Arrays;
import org.haigh.base.work.Work;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;

/**
 * The outer faces of a mesh: those of solids that no other solid covers, and shells and plane elements that do not
 * lie on a solid. A solid's faces run anticlockwise seen from outside; a shell keeps its own order. A collapsed
 * quadrilateral stands as a triangle.
 */
public final class Surface {
    /** Four corners and four midside nodes for each face, -1 where it has fewer. */
    private static final int STRIDE = 8;

    private static final int MIDSIDES = 4;

    private final Mesh mesh;
    private final int[] slots;
    private final int[] nodes;
    private final boolean[] inside;
    private SurfaceEdges edges;

    private Surface(Mesh mesh, int[] slots) {
        this.mesh = mesh;
        this.slots = slots;
        nodes = new int[Math.multiplyExact(STRIDE, slots.length)];
        inside = new boolean[mesh.nodes().count()];
    }

    public static Surface of(Mesh mesh, Work work) {
        Surface surface = new Surface(mesh, OuterFaces.of(mesh, work));
        work.inRanges(OuterFaces.STAGE, mesh.elements().count(), OuterFaces.RANGE, surface::markSolids);
        work.inRanges(OuterFaces.STAGE, surface.faceCount(), OuterFaces.RANGE, (from, to) -> {
            for (int face = from; face < to; face++) {
                surface.trace(face);
            }
        });
        return surface;
    }

    public Mesh mesh() {
        return mesh;
    }

    public int faceCount() {
        return slots.length;
    }

    public int element(int face) {
        return slots[face] / OuterFaces.SLOTS;
    }

    /** Which of its element's faces this is, as {@link ElementType} counts them. */
    public int localFace(int face) {
        return slots[face] % OuterFaces.SLOTS;
    }

    /** False for a shell or a plane element. */
    public boolean isSolid(int face) {
        return mesh.elements().type(element(face)).dimension() == 3;
    }

    /** 3 or 4. */
    public int cornerCount(int face) {
        return nodes[STRIDE * face + 3] < 0 ? 3 : 4;
    }

    /** The node at a corner; corners count round and round. */
    public int corner(int face, int corner) {
        return nodes[STRIDE * face + wrap(face, corner)];
    }

    /** The node between a corner and the next, or -1. */
    public int midside(int face, int corner) {
        return nodes[STRIDE * face + MIDSIDES + wrap(face, corner)];
    }

    /** False only inside a solid: the nodes of shells, of beams and of no element all count as on the surface. */
    public boolean contains(int node) {
        return !inside[node];
    }

    /** Found when first asked for. */
    public synchronized SurfaceEdges edges() {
        if (edges == null) {
            edges = new SurfaceEdges(this);
        }
        return edges;
    }

    Vector at(int node) {
        return Vector.at(mesh.nodes(), node);
    }

    private int wrap(int face, int corner) {
        return cornerCount(face) == 4 ? corner & 3 : corner % 3;
    }

    private void trace(int face) {
        Elements elements = mesh.elements();
        int element = element(face);
        int local = localFace(face);
        ElementType type = elements.type(element);
        int count = type.faceCornerCount(local);
        boolean reversed = type.dimension() == 3 && facesInwards(element, local);
        int at = STRIDE * face;
        Arrays.fill(nodes, at, at + STRIDE, -1);
        for (int i = 0; i < count; i++) {
            int from = type.faceCorner(local, reversed ? count - 1 - i : i);
            int to = type.faceCorner(local, (reversed ? 2 * count - 2 - i : i + 1) % count);
            int start = elements.node(element, from);
            int end = elements.node(element, to);
            if (start != end) {
                int middle = type.isQuadratic()
                        ? elements.node(element, type.cornerCount() + type.edgeBetween(from, to))
                        : -1;
                nodes[at + MIDSIDES] = middle == start || middle == end ? -1 : middle;
                nodes[at++] = start;
                inside[start] = false;
                inside[middle < 0 ? start : middle] = false;
            }
        }
    }

    /** Whether the element's centre lies on the side of the face to which its corners' order points. */
    private boolean facesInwards(int element, int local) {
        Elements elements = mesh.elements();
        ElementType type = elements.type(element);
        double[] xyz = mesh.nodes().coordinates();
        int a = 3 * elements.node(element, type.faceCorner(local, 0));
        int b = 3 * elements.node(element, type.faceCorner(local, 1));
        int c = 3 * elements.node(element, type.faceCorner(local, 2));
        int d = 3 * elements.node(element, type.faceCorner(local, 3 % type.faceCornerCount(local)));
        double height = 0;
        for (int axis = 0; xyz != null && axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            double normal = (xyz[c + u] - xyz[a + u]) * (xyz[d + v] - xyz[b + v])
                    - (xyz[c + v] - xyz[a + v]) * (xyz[d + u] - xyz[b + u]);
            double centre = 0;
            for (int corner = 0; corner < type.cornerCount(); corner++) {
                centre += xyz[3 * elements.node(element, corner) + axis] - xyz[a + axis];
            }
            // Both diagonals are square to the normal, so the face's own centre lies halfway between them.
            height += normal * (centre / type.cornerCount() - (xyz[b + axis] - xyz[a + axis]) / 2);
        }
        return height > 0;
    }

    private void markSolids(int from, int to) {
        Elements elements = mesh.elements();
        int[] connectivity = elements.connectivity();
        for (int element = from; element < to; element++) {
            if (elements.type(element).dimension() == 3) {
                for (int i = elements.starts()[element], end = elements.starts()[element + 1]; i < end; i++) {
                    inside[connectivity[i]] = true;
                }
            }
        }
    }
}
