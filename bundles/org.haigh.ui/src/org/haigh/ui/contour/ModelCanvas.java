package org.haigh.ui.contour;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.input.Problem;
import org.haigh.report.render.Picture;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewport;
import org.haigh.ui.look.Bitmaps;
import org.haigh.ui.look.Lettering;
import org.haigh.ui.look.Palette;
import org.haigh.ui.look.Readout;
import org.haigh.ui.session.Latest;
import org.haigh.ui.view.Phrases;

/** Shows the latest frame, and has the next drawn in the background. */
final class ModelCanvas extends Canvas {
    /** Where a smooth frame takes longer than this, a rough one goes ahead of it. */
    private static final Duration FLUENT = Duration.ofMillis(35);

    private static final int REST_MILLIS = 150;
    private static final int VEIL_ALPHA = 130;

    private final Latest drawing = new Latest("Drawing", this);
    private final Runnable refine = () -> request(true);
    private Scene scene;
    private View view;
    private Frame frame;
    private Image image;
    private boolean slow = true;
    private boolean stale;
    private Point pointer;

    private record Frame(Scene scene, Picture picture, ImageData data, Viewport viewport, Duration took) {}

    ModelCanvas(Composite parent, Consumer<List<Problem>> whenFailed) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        drawing.whenFailed(whenFailed);
        addPaintListener(event -> paint(event.gc));
        addDisposeListener(event -> clear());
    }

    Viewport viewport(int samples) {
        return new Viewport(getSize().x, getSize().y, Bitmaps.scaleOf(this), samples);
    }

    void show(Scene nextScene, View nextView) {
        scene = nextScene;
        view = nextView;
        request(!slow);
    }

    void clear() {
        drawing.abandon();
        getDisplay().timerExec(-1, refine);
        scene = null;
        frame = null;
        slow = true;
        setImage(null);
    }

    /** The result in the latest frame. */
    Optional<Assessment> drawn() {
        return Optional.ofNullable(frame).map(last -> last.scene().result());
    }

    /** Pales the picture. So does a newer result than the one drawn. */
    void setStale(boolean isStale) {
        if (stale != isStale) {
            stale = isStale;
            redraw();
        }
    }

    /** @param at where to read values out, or null */
    void hover(Point at) {
        pointer = at;
        redraw();
    }

    /** A place in the mesh of the scene that was last given, or -1. */
    int nodeAt(int x, int y) {
        return frame == null || frame.scene().shape() != scene.shape()
                ? -1
                : frame.picture().nodeAt(x, y);
    }

    private void request(boolean smooth) {
        getDisplay().timerExec(-1, refine);
        Scene drawn = scene;
        View seen = view;
        Viewport rough = viewport(1);
        Viewport fine = viewport(2);
        drawing.request(
                work -> {
                    boolean known = !smooth && drawn.renderer().knows(drawn.contour(), seen, fine);
                    Viewport viewport = smooth || known ? fine : rough;
                    long start = System.nanoTime();
                    Picture picture = drawn.draw(seen, viewport, work);
                    return new Frame(
                            drawn,
                            picture,
                            Bitmaps.data(picture),
                            viewport,
                            Duration.ofNanos(System.nanoTime() - start));
                },
                this::receive);
    }

    private void receive(Frame next) {
        frame = next;
        setImage(Bitmaps.image(next.data(), next.viewport().scale()));
        if (next.viewport().samples() > 1) {
            slow = next.took().compareTo(FLUENT) > 0;
        } else if (!drawing.isBusy()) {
            getDisplay().timerExec(REST_MILLIS, refine);
        }
    }

    private void setImage(Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
        redraw();
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        Rectangle area = getClientArea();
        gc.setBackground(palette.paper());
        gc.fillRectangle(area);
        if (frame == null) {
            gc.setForeground(palette.muted());
            Lettering.centred(gc, "Drawing…", area.width / 2, area.height / 2);
            return;
        }
        gc.drawImage(image, 0, 0);
        if (stale || frame.scene().result() != scene.result()) {
            gc.setAlpha(VEIL_ALPHA);
            gc.fillRectangle(area);
            gc.setAlpha(0xFF);
        }
        int node = pointer == null ? -1 : nodeAt(pointer.x, pointer.y);
        if (node >= 0) {
            Readout.paint(
                    gc,
                    Phrases.readout(
                            frame.scene().result(),
                            frame.scene().contour().scale().field(),
                            node),
                    pointer,
                    area);
        }
    }
}
