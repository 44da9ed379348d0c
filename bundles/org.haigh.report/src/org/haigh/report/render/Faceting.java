package org.haigh.report.render;

import java.util.Arrays;
import org.haigh.base.work.Work;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.surface.Buckets;
import org.haigh.mesh.surface.Surface;
import org.haigh.mesh.surface.SurfaceEdges;
import org.haigh.mesh.surface.Triangles;
import org.haigh.mesh.surface.Vector;

/**
 * Turns a mesh's surface, beams and loose nodes into {@link Facets}. What has no position is left out. Faces that lie
 * close together follow each other, which keeps {@link Clusters} small.
 */
final class Faceting {
    private static final String STAGE = "Preparing the picture";
    private static final int GRID_BITS = 6;
    private static final int GRID_CELLS = 1 << 3 * GRID_BITS;

    private final Surface surface;
    private final Placement placement;
    private final Nodes places;
    private final Vertices vertices;
    private int[] triangles;
    private int size;
    private int solidCount;

    Faceting(Surface surface, Placement placement) {
        this.surface = surface;
        this.placement = placement;
        places = placement.places();
        vertices = new Vertices(places.count(), Math.min(places.count(), 3 * surface.faceCount()));
    }

    Facets facets(Work work) {
        Ints features = new Ints();
        work.inPieces(STAGE, 2, piece -> {
            if (piece == 0) {
                addTriangles();
            } else {
                findFeatures(features);
            }
        });
        Ints outlines = new Ints();
        for (int i = 0; i < features.size(); i++) {
            addEdge(outlines, surface.edges(), features.get(i), vertices.ofNodes());
        }
        int[] beams = beams();
        int[] points = Arrays.stream(placement.looseNodes()).map(vertices::any).toArray();
        return new Facets(
                vertices.positions(places, placement.centre()),
                vertices.normals(),
                vertices.nodes(),
                size == triangles.length ? triangles : Arrays.copyOf(triangles, size),
                solidCount,
                outlines.toArray(),
                beams,
                points);
    }

    int[] vertexOfNode() {
        return vertices.ofNodes();
    }

    /** Pairs of vertices along all the edges, through their midside nodes. */
    static int[] lines(SurfaceEdges edges, int[] vertexOfNode) {
        Ints lines = new Ints(4 * edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            addEdge(lines, edges, edge, vertexOfNode);
        }
        return lines.toArray();
    }

    private static void addEdge(Ints lines, SurfaceEdges edges, int edge, int[] vertexOfNode) {
        int middle = edges.midside(edge);
        addLine(
                lines,
                vertexOfNode[edges.start(edge)],
                middle < 0 ? -1 : vertexOfNode[middle],
                vertexOfNode[edges.end(edge)]);
    }

    private static void addLine(Ints lines, int start, int middle, int end) {
        if (start >= 0 && end >= 0) {
            lines.add(start);
            if (middle >= 0) {
                lines.add(middle).add(middle);
            }
            lines.add(end);
        }
    }

    private void findFeatures(Ints features) {
        SurfaceEdges edges = surface.edges();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.isFeature(edge)) {
                features.add(edge);
            }
        }
    }

    private void addTriangles() {
        Triangles all = Triangles.of(surface);
        triangles = new int[all.nodes().length];
        int[] ranks = new int[surface.faceCount()];
        Arrays.setAll(ranks, this::rank);
        for (int face : Buckets.of(2 * GRID_CELLS, ranks).items()) {
            addFace(all, face, ranks[face] < GRID_CELLS);
        }
    }

    /** The faces of solids first, and each kind along Morton's curve through a grid. */
    private int rank(int face) {
        int node = surface.corner(face, 0);
        Vector box = placement.size();
        Vector centre = placement.centre();
        double side = Math.max(box.x(), Math.max(box.y(), box.z()));
        return spread((places.coordinate(node, 0) - centre.x()) / side)
                | spread((places.coordinate(node, 1) - centre.y()) / side) << 1
                | spread((places.coordinate(node, 2) - centre.z()) / side) << 2
                | (surface.isSolid(face) ? 0 : GRID_CELLS);
    }

    /** The bits of the cell that holds a place from -1/2 to 1/2, with two zeros between each and the next. */
    private static int spread(double place) {
        int bits = Math.clamp((int) ((place + 0.5) * (1 << GRID_BITS)), 0, (1 << GRID_BITS) - 1);
        bits = (bits | bits << 8) & 0xf00f;
        bits = (bits | bits << 4) & 0x30c3;
        return (bits | bits << 2) & 0x9249;
    }

    private void addFace(Triangles all, int face, boolean solid) {
        for (int at = 3 * all.starts()[face]; at < 3 * all.starts()[face + 1]; at += 3) {
            addTriangle(all.nodes(), at, !solid);
        }
        solidCount = solid ? size / 3 : solidCount;
    }

    private void addTriangle(int[] nodes, int at, boolean twoSided) {
        double[] xyz = places.coordinates();
        int a = 3 * nodes[at];
        int b = 3 * nodes[at + 1];
        int c = 3 * nodes[at + 2];
        double x = (xyz[b + 1] - xyz[a + 1]) * (xyz[c + 2] - xyz[a + 2])
                - (xyz[b + 2] - xyz[a + 2]) * (xyz[c + 1] - xyz[a + 1]);
        double y = (xyz[b + 2] - xyz[a + 2]) * (xyz[c] - xyz[a]) - (xyz[b] - xyz[a]) * (xyz[c + 2] - xyz[a + 2]);
        double z = (xyz[b] - xyz[a]) * (xyz[c + 1] - xyz[a + 1]) - (xyz[b + 1] - xyz[a + 1]) * (xyz[c] - xyz[a]);
        double length = Math.sqrt(x * x + y * y + z * z);
        double scale = length > 0 ? 1 / length : 0;
        for (int corner = 0; corner < 3 && Double.isFinite(length); corner++) {
            triangles[size++] = vertices.facing(
                    nodes[at + corner], (float) (scale * x), (float) (scale * y), (float) (scale * z), twoSided);
        }
    }

    /** Meshers leave line cells along the edges of faces; those are no beams. */
    private int[] beams() {
        Elements elements = surface.mesh().elements();
        Ints lines = new Ints();
        for (int element = 0; element < elements.count(); element++) {
            if (elements.type(element).dimension() == 1) {
                int start = elements.node(element, 0);
                int end = elements.node(element, 1);
                if (surface.edges().between(start, end) < 0) {
                    int middle = elements.type(element).isQuadratic() ? vertex(elements.node(element, 2)) : -1;
                    addLine(lines, vertex(start), middle, vertex(end));
                }
            }
        }
        return lines.toArray();
    }

    private int vertex(int node) {
        return Vector.at(places, node).isFinite() ? vertices.any(node) : -1;
    }
}
