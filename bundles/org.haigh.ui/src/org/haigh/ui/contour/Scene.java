package org.haigh.ui.contour;

import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;
import org.haigh.report.render.Contour;
import org.haigh.report.render.Picture;
import org.haigh.report.render.Renderer;
import org.haigh.report.render.Shape;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewport;

/** A result that is ready to be drawn from any side. */
record Scene(Assessment result, Shape shape, Renderer renderer, Contour contour) {
    /** In nodes. The collector takes a fifth of a second to move the arrays of a million. */
    private static final int LARGE = 200_000;

    /** @param last may be null; its geometry is kept where the mesh is the same, which makes a new material quick */
    static Scene of(Assessment result, Colouring colouring, Scene last, Work work) {
        boolean sameMesh = last != null && last.result.mesh() == result.mesh();
        Shape shape = sameMesh ? last.shape : Shape.of(result, work);
        if (!sameMesh && result.nodes().count() > LARGE) {
            // While the user is waiting anyway, and not in the middle of the first edit.
            System.gc();
        }
        return new Scene(
                result, shape, sameMesh ? last.renderer : Renderer.forWindow(shape), colouring.contour(result));
    }

    Picture draw(View view, Viewport viewport, Work work) {
        return renderer.draw(contour, view, viewport, work);
    }
}
