package org.haigh.report.render;

import java.util.Arrays;
import org.haigh.base.work.Work;

/** Sorts what a projected layer has in the picture into its strips, and drops the rest. Sizes are in samples. */
final class Culling {
    private static final int CLUSTERS_AT_ONCE = 64;
    private static final int STROKES_AT_ONCE = 1 << 13;

    private final Layer layer;
    private final Paint paint;
    private final Work work;
    private final int left;
    private final int width;
    private final int height;
    private final int stripRows;

    Culling(Layer layer, Paint paint, Viewport port, Work work) {
        this.layer = layer;
        this.paint = paint;
        this.work = work;
        left = port.firstSample();
        width = port.pixelWidth() * port.samples();
        height = port.pixelHeight() * port.samples();
        stripRows = Strip.PIXEL_ROWS * port.samples();
    }

    /**
     * Roughly the nearest first, so that little is painted over.
     *
     * @param oneSided how many of the first triangles are seen only from outside
     */
    Bins triangles(Projection projection, int oneSided) {
        long[] order = new long[layer.clusters.count()];
        int count = 0;
        for (int cluster = 0; cluster < order.length; cluster++) {
            if (isInPicture(cluster, projection)) {
                order[count++] = (long) -(int) layer.clusters.along(cluster, projection.towards()) << 32 | cluster;
            }
        }
        Arrays.sort(order, 0, count);
        return new Bins(
                count,
                CLUSTERS_AT_ONCE,
                Math.ceilDiv(height, stripRows),
                (from, to, into) -> {
                    for (int i = from; i < to; i++) {
                        addCluster((int) order[i], oneSided, into);
                    }
                },
                work);
    }

    /** @param stride the vertices of each: two for a line, one for a point */
    Bins strokes(int[] ends, int stride, float margin) {
        return new Bins(
                ends.length / stride,
                STROKES_AT_ONCE,
                Math.ceilDiv(height, stripRows),
                (from, to, into) -> {
                    for (int i = layer.nextProjected(ends, stride, from, to);
                            i < to;
                            i = layer.nextProjected(ends, stride, i + 1, to)) {
                        int last = ends[stride * (i + 1) - 1];
                        if (layer.isProjected(last)) {
                            add(i, ends[stride * i], last, last, margin, into);
                        }
                    }
                },
                work);
    }

    private boolean isInPicture(int cluster, Projection projection) {
        double radius = layer.clusters.radius(cluster) * projection.unitsPerMm() + 1;
        double x = layer.clusters.along(cluster, projection.right())
                + projection.shift().x();
        double y = layer.clusters.along(cluster, projection.down())
                + projection.shift().y();
        return x + radius >= left && x - radius <= width && y + radius >= 0 && y - radius <= height;
    }

    private void addCluster(int cluster, int oneSided, Bins.Batch into) {
        int[] corners = layer.facets.triangles();
        for (int i = layer.clusters.start(cluster), end = layer.clusters.end(cluster); i < end; i++) {
            int a = corners[3 * i];
            int b = corners[3 * i + 1];
            int c = corners[3 * i + 2];
            if (layer.isProjected(a)
                    && layer.isProjected(b)
                    && layer.isProjected(c)
                    && (i >= oneSided || TriangleRaster.area(layer, a, b, c) < 0)
                    && paint.cutAway(layer, a, b, c) < 3) {
                add(i, a, b, c, 0, into);
            }
        }
    }

    private void add(int item, int a, int b, int c, float margin, Bins.Batch into) {
        float[] screen = layer.screen;
        float xA = screen[4 * a];
        float xB = screen[4 * b];
        float xC = screen[4 * c];
        float low = left - margin;
        float high = width + margin;
        if (xA < low && xB < low && xC < low || xA > high && xB > high && xC > high) {
            return;
        }
        float yA = screen[4 * a + 1];
        float yB = screen[4 * b + 1];
        float yC = screen[4 * c + 1];
        int first = Math.max(0, TriangleRaster.sampleFrom(Math.min(yA, Math.min(yB, yC)) - margin));
        int end = Math.min(height, TriangleRaster.sampleFrom(Math.max(yA, Math.max(yB, yC)) + margin));
        if (first < end) {
            into.add(item, first / stripRows, (end - 1) / stripRows);
        }
    }
}
