package org.haigh.report.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.haigh.base.work.Work;
import org.haigh.report.canvas.Canvas;

/**
 * Draws a shape with no display, GPU or system font. The picture is the same for any number of threads. Keep the
 * renderer between frames: it keeps what a new camera does not change.
 */
public final class Renderer {
    static final String STAGE = "Drawing";
    private static final int[] NO_LINES = {};

    private final Shape shape;
    private final Layer surface;
    private final boolean learns;
    private Contour contour;
    private Legend legend;
    private Cut cut;
    private Layer cutLayer;
    private List<Object> atRest;
    private Sight sight;

    /** For still pictures. */
    public Renderer(Shape shape) {
        this(shape, false);
    }

    private Renderer(Shape shape, boolean learns) {
        this.shape = shape;
        this.learns = learns;
        surface = new Layer(shape.facets(), shape.clusters(), shape.vertexBlocks());
    }

    /** One that notes which triangles show in each smooth frame, and draws new values on that view from those alone. */
    public static Renderer forWindow(Shape shape) {
        return new Renderer(shape, true);
    }

    public synchronized Picture draw(Contour values, View view, Viewport viewport, Work work) {
        prepare(values, view.section());
        int[] pixels = new int[viewport.pixelWidth() * viewport.pixelHeight()];
        Picks picks = new Picks(
                surface.facets,
                cut == null ? null : cut.facets(),
                Projection.of(shape, view.camera(), viewport, viewport.scale()),
                viewport,
                new int[pixels.length],
                new float[pixels.length]);
        drawModel(view, viewport, pixels, picks, work);
        Canvas canvas = new Canvas(pixels, viewport.pixelWidth(), viewport.pixelHeight(), viewport.scale());
        Labels labels = new Labels(shape, view, picks);
        labels.draw(canvas);
        legend.draw(canvas, view, viewport);
        new Margins(canvas, view, viewport).draw(shape.isSchematic());
        return new Picture(pixels, picks, labels);
    }

    /** Whether it is known which triangles show in this view, which makes a smooth frame quicker than a rough one. */
    public synchronized boolean knows(Contour values, View view, Viewport viewport) {
        return values.shortfalls() == null && outlook(view, viewport).equals(atRest);
    }

    private static List<Object> outlook(View view, Viewport viewport) {
        return Arrays.asList(view.camera(), view.section(), viewport);
    }

    private void prepare(Contour values, Section section) {
        boolean newCut = section != null && (cut == null || !cut.section().equals(section));
        if (section == null || newCut) {
            cut = newCut ? new Cut(shape, section) : null;
            cutLayer = newCut ? new Layer(cut.facets(), new Clusters(cut.facets()), null) : null;
        }
        if (cut != null && (newCut || values != contour)) {
            load(cutLayer, values, cut::sample);
        }
        if (values != contour) {
            load(surface, values, this::atVertices);
            legend = new Legend(values, surface.severities);
            contour = values;
        }
    }

    private static void load(Layer layer, Contour values, UnaryOperator<float[]> sample) {
        layer.severities = sample.apply(values.severities());
        layer.shortfalls = values.shortfalls() == null ? null : sample.apply(values.shortfalls());
    }

    private float[] atVertices(float[] atNodes) {
        int[] nodes = surface.facets.nodes();
        float[] values = new float[nodes.length];
        for (int vertex = 0; vertex < nodes.length; vertex++) {
            values[vertex] = atNodes[nodes[vertex]];
        }
        return values;
    }

    private void drawModel(View view, Viewport viewport, int[] pixels, Picks picks, Work work) {
        double density = viewport.scale() * viewport.samples();
        Projection projection = Projection.of(shape, view.camera(), viewport, density);
        Paint paint = new Paint(shape, contour.scale(), view, projection, density);
        boolean seeThrough = contour.shortfalls() != null;
        double natural = shape.pointRadius(surface.facets.points().length) * projection.unitsPerMm();
        float radius = (float) Math.clamp(natural, density, 11 * density);
        Sight known = knows(contour, view, viewport) ? sight : null;
        // Rough frames are those of a moving camera.
        boolean learning = learns && known == null && !seeThrough && viewport.samples() > 1;
        Sight found = learning ? new Sight(viewport, surface.facets.triangleCount()) : null;
        List<LayerPlot> plots = new ArrayList<>();

        int[] meshLines = view.meshEdges() ? shape.meshLines() : NO_LINES;
        plots.add(new LayerPlot(surface, meshLines, radius, cut == null && !seeThrough, known, paint, viewport, work));
        if (cut != null) {

            plots.add(new LayerPlot(
                    cutLayer, view.meshEdges() ? cut.meshLines() : NO_LINES, 0, false, null, paint, viewport, work));
        }
        Queue<Strip> spare = new ConcurrentLinkedQueue<>();
        work.inPieces(STAGE, Math.ceilDiv(viewport.pixelHeight(), Strip.PIXEL_ROWS), index -> {
            Strip used = spare.poll();
            Strip strip = used != null ? used : new Strip(viewport, view.theme().background(), seeThrough);
            strip.begin(index, viewport.pixelHeight());
            for (int i = 0; i < plots.size(); i++) {
                plots.get(i).drawBodies(index, strip, i == 0 ? Picks.SURFACE_TRIANGLE : Picks.CUT_TRIANGLE);
            }
            if (found != null) {
                found.note(index, strip, plots.getFirst().triangles(index));
            }
            plots.forEach(plot -> plot.drawEdges(index, strip));
            strip.resolve(pixels, picks.depths(), picks.codes());
            spare.add(strip);
        });
        if (found != null) {
            sight = found;
            atRest = outlook(view, viewport);
        }
    }
}
