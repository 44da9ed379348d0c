package org.haigh.ui.contour;

import java.util.Optional;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;
import org.haigh.report.render.Contour;
import org.haigh.report.render.Picture;
import org.haigh.report.render.Renderer;
import org.haigh.report.render.Shape;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewport;

/** A result that is ready to be drawn from any side. Any thread may use it. */
final class Scene {
    /** In nodes. The collector takes a fifth of a second to move the arrays of a million. */
    private static final int LARGE = 200_000;

    private final Assessment result;
    private final Shape shape;
    private final Renderer renderer;
    private final Colouring colouring;
    private Contour contour;

    private Scene(Assessment result, Shape shape, Renderer renderer, Colouring colouring) {
        this.result = result;
        this.shape = shape;
        this.renderer = renderer;
        this.colouring = colouring;
    }

    static Scene of(Assessment result, Colouring colouring, Work work) {
        Shape shape = Shape.of(result, work);
        if (result.nodes().count() > LARGE) {
            // While the user is waiting anyway, and not in the middle of the first edit.
            System.gc();
        }
        return new Scene(result, shape, Renderer.forWindow(shape), colouring);
    }

    /** Another result or colouring on this geometry, which takes no time; empty for another mesh. */
    Optional<Scene> with(Assessment next, Colouring colours) {
        return next.mesh() == result.mesh() ? Optional.of(new Scene(next, shape, renderer, colours)) : Optional.empty();
    }

    Assessment result() {
        return result;
    }

    Shape shape() {
        return shape;
    }

    Renderer renderer() {
        return renderer;
    }

    /** Worked out for the first frame, in the background. */
    synchronized Contour contour() {
        if (contour == null) {
            contour = colouring.contour(result);
        }
        return contour;
    }

    Picture draw(View view, Viewport viewport, Work work) {
        return renderer.draw(contour(), view, viewport, work);
    }
}
