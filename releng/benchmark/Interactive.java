import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.haigh.assessment.Engine;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Field;
import org.haigh.base.work.Work;
import org.haigh.model.file.Source;
import org.haigh.model.file.Studies;
import org.haigh.report.colour.ColourScales;
import org.haigh.report.render.Contour;
import org.haigh.report.render.Marker;
import org.haigh.report.render.Renderer;
import org.haigh.report.render.Shape;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewfinder;
import org.haigh.report.render.Viewport;

/**
 * Times what a user of the workbench waits for, by the calls that it makes.
 * {@code java Interactive.java STUDY frames|material}
 */
public final class Interactive {
    private static final Viewport DRAGGING = new Viewport(1200, 800, 1, 1);
    private static final Viewport AT_REST = new Viewport(1200, 800, 1, 2);

    private Interactive() {}

    public static void main(String[] args) {
        Path file = Path.of(args[0]);
        Work work = Work.quiet();
        Engine engine = new Engine();
        Assessment first = engine.assess(Studies.load(file), work);
        Shape shape = Shape.of(first, work);
        Renderer renderer = Renderer.forWindow(shape);
        View view = new Viewfinder(shape, AT_REST).showing(first.worstNode());
        Contour contour = contour(first);

        if (args[1].equals("frames")) {
            String frame = String.format(
                    Locale.ROOT,
                    "A frame of %,d triangles at 1200×800, ",
                    shape.facets().triangleCount());
            for (Viewport port : new Viewport[] {DRAGGING, AT_REST}) {
                time(
                        frame + (port == DRAGGING ? "while dragging" : "anti-aliased"),
                        41,
                        i -> renderer.draw(
                                contour, view.withCamera(view.camera().orbit(9 * i, 2 * i)), port, work));
            }
            return;
        }

        // The picture that is on the screen before the first edit.
        renderer.draw(contour, view, AT_REST, work);
        String text = Source.text(Studies.load(file));
        time("A changed material, to the new picture", 15, i -> {
            String edited = text.replaceFirst("ultimate: [\\d.]+", "ultimate: " + (1000 + 10 * i));
            Assessment next = engine.assess(Studies.parse(edited, file), work);
            if (!(lowestSafety(next) > lowestSafety(first))) {
                throw new IllegalStateException("the stronger material is no safer");
            }
            renderer.draw(contour(next), view.withMarkers(Marker.of(next, 20)), AT_REST, work);
        });
    }

    private static Contour contour(Assessment assessment) {
        return Contour.of(assessment, ColourScales.of(assessment, Field.SAFETY));
    }

    private static double lowestSafety(Assessment assessment) {
        return assessment.nodes().value(Field.SAFETY, assessment.worstNode());
    }

    private static void time(String job, int times, IntConsumer step) {
        long[] millis = new long[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            step.accept(i);
            millis[i] = (System.nanoTime() - start) / 1_000_000;
        }
        long cold = millis[0];
        Arrays.sort(millis);
        System.out.println(job + ": " + millis[times / 2] + " ms (the first time " + cold + " ms)");
    }
}
