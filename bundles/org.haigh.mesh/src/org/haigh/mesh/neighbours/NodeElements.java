package org.haigh.mesh.neighbours;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.surface.Buckets;

/** The elements at each node. Nodes that share one are neighbours. */
public final class NodeElements implements Neighbours {
    /** Elements at a time: a loop that is entered often is compiled early, and once. */
    private static final int BATCH = 1024;

    private final Elements elements;
    private final int[] starts;
    private final int[] atNode;

    public NodeElements(Mesh mesh) {
        elements = mesh.elements();
        int count = mesh.nodes().count();
        starts = new int[count + 1];
        atNode = new int[elements.starts()[elements.count()]];
        for (int from = 0; from < elements.count(); from += BATCH) {
            tally(from, Math.min(elements.count(), from + BATCH));
        }
        Buckets.accumulate(starts);
        for (int to = elements.count(); to > 0; to -= BATCH) {
            deal(Math.max(0, to - BATCH), to);
        }
    }

    /** The nodes that are a corner of some element. */
    public static BitSet corners(Mesh mesh) {
        BitSet corners = new BitSet(mesh.nodes().count());
        Elements elements = mesh.elements();
        for (int element = 0; element < elements.count(); element++) {
            for (int corner = elements.type(element).cornerCount() - 1; corner >= 0; corner--) {
                corners.set(elements.node(element, corner));
            }
        }
        return corners;
    }

    /** Each element once, even a collapsed one that repeats the node. */
    public void forEachElement(int node, IntConsumer element) {
        for (int i = starts[node]; i < starts[node + 1]; i++) {
            if (i == starts[node] || atNode[i] != atNode[i - 1]) {
                element.accept(atNode[i]);
            }
        }
    }

    @Override
    public void forEach(int node, IntConsumer neighbour) {
        int[] connectivity = elements.connectivity();
        int[] elementStarts = elements.starts();
        for (int i = starts[node]; i < starts[node + 1]; i++) {
            for (int at = elementStarts[atNode[i]]; at < elementStarts[atNode[i] + 1]; at++) {
                neighbour.accept(connectivity[at]);
            }
        }
    }

    private void tally(int from, int to) {
        int[] connectivity = elements.connectivity();
        int[] counts = starts;
        for (int i = elements.starts()[from], end = elements.starts()[to]; i < end; i++) {
            counts[connectivity[i]]++;
        }
    }

    /** Fills each node's list from its end, which so becomes its start. */
    private void deal(int from, int to) {
        int[] connectivity = elements.connectivity();
        int[] elementStarts = elements.starts();
        for (int element = to - 1, i = elementStarts[to] - 1; i >= elementStarts[from]; i--) {
            element -= i - elementStarts[element] >>> 31;
            atNode[--starts[connectivity[i]]] = element;
        }
    }
}
