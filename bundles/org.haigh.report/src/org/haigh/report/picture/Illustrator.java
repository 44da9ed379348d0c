package org.haigh.report.picture;

import java.util.List;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.HotSpot;
import org.haigh.base.work.Work;
import org.haigh.report.colour.ColourScales;
import org.haigh.report.render.Contour;
import org.haigh.report.render.Inset;
import org.haigh.report.render.Marker;
import org.haigh.report.render.Picture;
import org.haigh.report.render.Renderer;
import org.haigh.report.render.Shape;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewfinder;
import org.haigh.report.render.Viewport;

/** Composes an assessment's still pictures, in the colours of the field that ranks its hot spots. */
public final class Illustrator {
    private static final Viewport WHOLE = new Viewport(1000, 640, 1.6, 2);
    private static final int USUAL_MARKERS = 3;
    private static final int MOST_MARKERS = 8;
    /** A hot spot whose close-up magnifies more than this is lost in the whole, and gets an inset. */
    private static final double TINY = 5;

    private final Assessment assessment;
    private final Shape shape;
    private final Renderer renderer;
    private final Contour contour;
    private final Work work;
    private final View overview;
    private byte[] safetyPng;

    public Illustrator(Assessment assessment, Work work) {
        this.assessment = assessment;
        this.work = work;
        shape = Shape.of(assessment, work);
        renderer = new Renderer(shape);
        contour = Contour.of(assessment, ColourScales.of(assessment, assessment.ranking()));
        List<Marker> markers = Marker.of(assessment, MOST_MARKERS).stream()
                .filter(marker -> marker.rank() <= USUAL_MARKERS || marker.failing())
                .toList();
        overview = new Viewfinder(shape, WHOLE).showing(assessment.worstNode()).withMarkers(markers);
    }

    public Shape shape() {
        return shape;
    }

    public Contour contour() {
        return contour;
    }

    /** With the worst hot spot in sight, the worst few marked, and more where more of them fail. */
    public View overview() {
        return overview;
    }

    public View closeUp(HotSpot spot, Viewport viewport) {
        View view = new Viewfinder(shape, viewport).closeUp(spot.node());
        return view.withSection(view.section() == null ? null : view.section().seenBy(view.camera(), viewport))
                .withMeshEdges(true)
                .withMarkers(List.of(Marker.of(assessment, spot)));
    }

    public byte[] png(View view, Viewport viewport) {
        return renderer.draw(contour, view, viewport, work).png();
    }

    /** The overview under the title and the verdict. It is drawn once, for its own file and for the report. */
    public synchronized byte[] safetyPng() {
        if (safetyPng == null) {
            safetyPng = drawOverview().png();
        }
        return safetyPng;
    }

    private Picture drawOverview() {
        View view = overview.withCaption(assessment.basis().title(), Caption.of(assessment));
        Viewport small = Inset.viewport(WHOLE);
        View detail = assessment.hotSpots().isEmpty()
                ? view
                : closeUp(assessment.hotSpots().getFirst(), small);
        if (TINY * detail.camera().span() >= view.camera().span()) {
            return renderer.draw(contour, view, WHOLE, work);
        }
        View aside = Inset.makeRoom(shape, view, WHOLE);
        Picture picture = renderer.draw(contour, aside, WHOLE, work);
        aside.inset().paste(renderer.draw(contour, detail, small, work), picture, view.theme());
        return picture;
    }
}
