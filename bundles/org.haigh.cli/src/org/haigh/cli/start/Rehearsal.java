package org.haigh.cli.start;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.haigh.assessment.Engine;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;
import org.haigh.cli.Haigh;
import org.haigh.model.file.Studies;
import org.haigh.report.picture.Illustrator;
import org.haigh.report.render.Section;
import org.haigh.report.render.View;
import org.haigh.report.render.Viewport;

/**
 * Runs the usual jobs once, so that the JVM can keep their classes and profiles for later starts:
 * {@code Rehearsal EXAMPLES SCRATCH}.
 */
public final class Rehearsal {
    /** Too few for the vector kernels, whose module is loaded late and so cannot be kept. */
    private static final int SAMPLES = 1000;

    /** Enough nodes for the compiler to learn which loops matter in a real model. */
    private static final int COPIES = 40;

    private static final String VTU = """
        haigh: 1
        results: {x: {file: shaft.vtu, field: stress}}
        components: [{name: shaft, material: RQC-100}]
        loading: [{result: x, min: -1, max: 1}]
        """;

    private static final String HISTORY = """
        haigh: 1
        results: {x: {file: lug.frd, step: 1}, y: {file: lug.frd, step: 2}, z: {file: lug.frd, step: 3}}
        components: [{name: lug, material: RQC-100}]
        loading:
          - {result: x, history: road.csv, column: x}
          - {result: y, history: road.csv, column: y}
          - {result: z, history: road.csv, column: z}
        method: {stress: signed-von-mises}
        """;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Main.prepare();
        Path examples = Path.of(args[0]);
        Path scratch = Path.of(args[1]);
        String out = "--out=" + scratch.resolve("out");
        Path shaft = examples.resolve("shaft/shaft.haigh.yaml");
        cutOpen(shaft);
        RepeatedModel.write(examples.resolve("shaft/shaft.frd"), COPIES, scratch.resolve("shaft.frd"));
        run("assess", Files.copy(shaft, scratch.resolve("shaft.haigh.yaml")).toString(), out);
        run("explain", shaft.toString());
        PackedVtu.write(scratch.resolve("shaft.frd"), scratch.resolve("shaft.vtu"));
        run("assess", Files.writeString(scratch.resolve("vtu.haigh.yaml"), VTU).toString(), out, "--write=summary");
        run("inspect", examples.resolve("shaft/shaft.frd").toString());

        Files.copy(examples.resolve("road-load/lug.frd"), scratch.resolve("lug.frd"));
        Files.writeString(scratch.resolve("road.csv"), noise());
        Path history = Files.writeString(scratch.resolve("history.haigh.yaml"), HISTORY);
        run("assess", history.toString(), out, "--write=summary,csv");
        // This too loads classes.
        System.exit(0);
    }

    /** A hidden hot spot is drawn cut open. Code that was compiled without having seen that is compiled again. */
    private static void cutOpen(Path study) {
        Assessment result = new Engine().assess(Studies.load(study), Work.quiet());
        Illustrator pictures = new Illustrator(result, Work.quiet());
        View whole = pictures.overview();
        Section half = Section.across(pictures.shape(), whole.camera().towards(), 0.5);
        pictures.png(whole.withSection(half).withMeshEdges(true), new Viewport(800, 500, 1, 2));
    }

    private static String noise() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("x,y,z\n");
        for (int cell = 1; cell <= 3 * SAMPLES; cell++) {
            table.append(random.nextInt(-3000, 3000) / 1000.0).append(cell % 3 == 0 ? '\n' : ',');
        }
        return table.toString();
    }

    private static void run(String... args) {
        Haigh.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err), args);
    }
}
