package org.haigh.report.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Field;
import org.haigh.base.work.Progress;
import org.haigh.base.work.Work;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.surface.Vector;
import org.haigh.report.Specimen;
import org.haigh.report.colour.ColourScale;
import org.haigh.report.colour.ColourScales;
import org.haigh.report.colour.Rgb;
import org.haigh.report.colour.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RendererTest {
    private static final Viewport PORT = new Viewport(500, 360, 1, 1);
    private static final Work WORK = Work.quiet();
    private static final int HEAD_ON = (int) Layer.light(Vector.Z);

    private Assessment assessment;
    private Shape shape;
    private ColourScale scale;
    private Contour contour;
    private View view;

    @Test
    void theRequirementsContourLiesWhereTheStressReachesIt() {
        // Across one element the stress runs from 1/4 to 1 of the limit, so it is 2/3 of it at x = 5/9.
        show(Specimen.grid(ElementType.QUAD4, 1, 1, 0), at -> at.x() == 0 ? 4 : 1);
        Picture picture = draw();
        assertEquals(lit(1.501), colourAt(picture, 5.0 / 9 - 0.01, 0.5, 0));
        assertEquals(lit(1.499), colourAt(picture, 5.0 / 9 + 0.01, 0.5, 0));
    }

    @Test
    void aFaceJustShortOfTheRequirementFails() {
        show(Specimen.grid(ElementType.QUAD4, 1, 1, 0), at -> Math.nextDown(Specimen.REQUIRED));
        assertEquals(lit(1.4), colourAt(draw(), 0.3, 0.5, 0));
    }

    @Test
    void aMidsideNodeShowsItsOwnValueOrElseItsCorners() {
        Mesh mesh = Specimen.grid(ElementType.QUAD8, 1, 1, 0);
        show(mesh, at -> at.x() == 0.5 ? 0.5 : 9);
        assertEquals(lit(0.5), colourAt(draw(), 0.5, 0.03, 0));
        show(mesh, at -> at.x() == 0.5 || at.y() == 0.5 ? Specimen.NO_DATA : 0.5);
        assertEquals(lit(0.5), colourAt(draw(), 0.5, 0.03, 0));
    }

    @Test
    void nodesThatWereNotAssessedTakeNoBandsColour() {
        show(
                Specimen.grid(ElementType.QUAD4, 4, 2, 0),
                at -> at.x() < 1 ? Specimen.NO_DATA : at.x() > 3 ? Specimen.EXCLUDED : 9);
        Picture picture = draw();
        List<Integer> stripes = List.of(Rgb.shade(Theme.NO_DATA, HEAD_ON), Rgb.shade(Theme.NO_DATA_STRIPE, HEAD_ON));
        assertTrue(stripes.contains(colourAt(picture, 0.4, 1, 0)));
        assertEquals(lit(9), colourAt(picture, 0.7, 1, 0));
        assertEquals(Rgb.shade(Theme.EXCLUDED, HEAD_ON), colourAt(picture, 3.7, 1, 0));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINE2", "LINE3", "QUAD4", "QUAD8", "HEX8", "HEX20"})
    void theChosenViewShowsTheNodeAndPickingFindsIt(ElementType type) {
        Mesh flat = Specimen.grid(type, 12, type.dimension() > 1 ? 4 : 0, type.dimension() > 2 ? 2 : 0);
        show(
                Specimen.bent(
                        flat,
                        at -> new Vector(
                                (3 + at.z()) * Math.cos(0.45 * at.x()),
                                at.y(),
                                (3 + at.z()) * Math.sin(0.45 * at.x()))),
                at -> 2);
        Random random = new Random(4);
        for (int trial = 0; trial < 12; trial++) {
            int[] used = flat.elements().connectivity();
            int node = used[random.nextInt(used.length)];
            view = new Viewfinder(shape, PORT).closeUp(node);
            Picture picture = draw();
            assertTrue(
                    IntStream.range(0, 25)
                            .anyMatch(i ->
                                    picture.nodeAt(PORT.centreX() + i % 5 - 2, PORT.centreY() + i / 5 - 2) == node),
                    "node " + node);
        }
    }

    @Test
    void aBuriedHotSpotIsCutOpenAndColoured() {
        Mesh mesh = Specimen.grid(ElementType.HEX8, 4, 4, 4);
        show(mesh, at -> at.equals(new Vector(2, 2, 2)) ? 0.5 : 9);
        assertNull(new Viewfinder(shape, PORT).showing(0).section());
        assertNotNull(
                new Viewfinder(shape, PORT).showing(assessment.worstNode()).section());
        assertEquals(lit(9), colourAt(draw(), 2.03, 2, 4));
        view = view.withSection(Section.across(shape, Vector.Z, 0.5));
        assertEquals(lit(0.5), colourAt(draw(), 2.03, 2, 2));
    }

    @Test
    void aSectionThatEndsOutsideThePictureLooksTheSame() {
        Mesh mesh = Specimen.grid(ElementType.HEX8, 40, 40, 6);
        show(mesh, at -> 0.5 + 0.1 * at.length());
        Camera camera = StandardView.ISOMETRIC.camera().framing(new Vector(20, 20, 3), 6);
        view = View.of(camera).withMeshEdges(true).withSection(new Section(camera.target(), Vector.Z));
        int[] whole = draw().pixels();

        view = view.withSection(view.section().seenBy(camera, PORT));

        assertTrue(new Cut(shape, view.section()).facets().triangleCount() < 2 * 40 * 40 / 4);
        int[] limited = draw().pixels();
        assertTrue(IntStream.range(0, whole.length).allMatch(i -> Math.abs((whole[i] >> 16) - (limited[i] >> 16)) < 4));
    }

    @Test
    void onlyWhatFailsKeepsItsColour() {
        show(Specimen.grid(ElementType.QUAD4, 4, 2, 0), at -> at.x() < 2 ? 0.5 : 9);
        contour = contour.onlyBelowRequirement();
        Picture picture = draw();
        assertEquals(Rgb.shade(Theme.LIGHT.ghost(), HEAD_ON), colourAt(picture, 3, 1, 0));
        assertEquals(Rgb.shade(scale.colour(scale.band(0.5)), HEAD_ON) >> 16, colourAt(picture, 0.5, 1, 0) >> 16, 12);
    }

    @Test
    void noSampleFallsBetweenTriangles() {
        Random random = new Random(7);
        Mesh mesh = Specimen.grid(ElementType.QUAD4, 60, 60, 0);
        show(
                Specimen.bent(mesh, at -> at.plus(new Vector(random.nextDouble(0.3), random.nextDouble(0.3), 0))),
                at -> 2);
        view = view.withCamera(view.camera().orbit(31, 17).zoom(4, PORT.centreX(), PORT.centreY(), PORT));
        Picture picture = draw();
        assertTrue(IntStream.range(0, 360 * 360)
                .allMatch(i -> picture.nodeAt(Viewport.LEGEND_WIDTH + i % 360, i / 360) >= 0));
    }

    @Test
    void pointsAreDrawnWithOrWithoutCoordinates() {
        Nodes nodes = Specimen.grid(ElementType.QUAD4, 3, 3, 0).nodes();
        for (Nodes each : List.of(nodes, new Nodes(nodes.ids(), null))) {
            show(new Mesh(each, Elements.NONE, Map.of()), at -> 2);
            Picture picture = draw();
            assertEquals(
                    1 + 16,
                    IntStream.range(0, 500 * 360)
                            .map(i -> picture.nodeAt(i % 500, i / 500))
                            .distinct()
                            .count());
        }
    }

    @Test
    void aPointInACloudIsSeenFromItsOwnSideOrCutFree() {
        Mesh cloud = new Mesh(Specimen.grid(ElementType.HEX8, 12, 12, 12).nodes(), Elements.NONE, Map.of());
        show(cloud, at -> 2);
        for (int[] place : new int[][] {{6, 0, 6}, {0, 5, 7}, {4, 6, 0}, {6, 12, 6}, {6, 6, 6}}) {
            int node = Specimen.nodeAt(cloud, place[0], place[1], place[2]);
            view = new Viewfinder(shape, PORT).closeUp(node);
            assertEquals(node, draw().nodeAt(PORT.centreX(), PORT.centreY()), Arrays.toString(place));
        }
    }

    @Test
    void theModelStepsAsideForAnInset() {
        show(Specimen.grid(ElementType.QUAD4, 14, 10, 0), at -> 2);
        Viewport port = new Viewport(1000, 640, 1, 1);
        view = Inset.makeRoom(shape, new Viewfinder(shape, port).overview(), port);
        Picture picture = new Renderer(shape).draw(contour, view, port, WORK);

        int[] covered = IntStream.range(0, 1000 * 640)
                .filter(i -> picture.nodeAt(i % 1000, i / 1000) >= 0)
                .toArray();
        assertTrue(IntStream.of(covered).noneMatch(i -> view.inset().covers(i % 1000, i / 1000, 0, 0)));
        assertEquals(
                15 * 11,
                IntStream.of(covered)
                        .map(i -> picture.nodeAt(i % 1000, i / 1000))
                        .distinct()
                        .count());
    }

    /** Each node of a ball faces the eye or lies behind the rest, whatever cluster of triangles it is in. */
    @Test
    void aLineOfSightIsBlockedJustOnTheFarSide() {
        Mesh ball = Specimen.bent(
                Specimen.grid(ElementType.HEX8, 16, 16, 16),
                at -> at.minus(new Vector(8, 8, 8)).unit());
        show(ball, at -> 2);
        Random random = new Random(9);
        for (int trial = 0; trial < 300; trial++) {
            int node = shape.facets().nodes()[random.nextInt(shape.facets().vertexCount())];
            Camera camera = StandardView.FRONT.camera().orbit(random.nextInt(800), random.nextInt(800));
            double cosine = shape.position(node).dot(camera.towards());
            if (Math.abs(cosine) > 0.2) {
                assertEquals(cosine < 0, Surroundings.of(shape, node).isHiddenFrom(camera));
            }
        }
    }

    @Test
    void zoomingHoldsThePointUnderThePointer() {
        show(Specimen.grid(ElementType.QUAD4, 20, 20, 0), at -> 2);
        int node = draw().nodeAt(250, 100);
        view = view.withCamera(view.camera().zoom(3, 250, 100, PORT).pan(40, 30, PORT));
        assertEquals(node, draw().nodeAt(290, 130));
    }

    @Test
    void thePngHoldsThePixelsForAnyNumberOfThreads() throws IOException {
        show(Specimen.grid(ElementType.HEX20, 6, 3, 2), at -> 0.5 + at.length());
        view = new Viewfinder(shape, PORT).showing(0).withMeshEdges(true).withMarkers(Marker.of(assessment, 1));
        Viewport sharp = new Viewport(500, 360, 2, 2);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new Renderer(shape)
                .draw(contour, view, sharp, new Work(4, Progress.NONE))
                .writePng(png);
        int[] read = ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getRGB(0, 0, 1000, 720, null, 0, 1000);
        assertArrayEquals(
                new Renderer(shape)
                        .draw(contour, view, sharp, new Work(1, Progress.NONE))
                        .pixels(),
                Arrays.stream(read).map(colour -> colour & 0xffffff).toArray());
    }

    @Test
    void newValuesOnAKnownViewLookAsTheyDoAfresh() {
        Viewport smooth = new Viewport(500, 360, 1, 2);
        Mesh mesh = Specimen.grid(ElementType.HEX8, 9, 7, 5);
        show(mesh, at -> 1);
        Renderer kept = Renderer.forWindow(shape);
        Camera camera = new Viewfinder(shape, smooth).overview().camera();
        for (int frame = 0; frame < 16; frame++) {
            double slope = frame / 20.0;
            show(mesh, at -> 0.7 + slope * at.x());
            View seen = View.of(camera.orbit(frame / 8 * 170, 0))
                    .withSection(frame / 4 % 2 == 0 ? null : Section.across(shape, Vector.X, 0.5));
            assertEquals(frame % 4 > 0, kept.knows(contour, seen, smooth));
            assertArrayEquals(
                    new Renderer(shape).draw(contour, seen, smooth, WORK).pixels(),
                    kept.draw(contour, seen, smooth, WORK).pixels());
        }
    }

    @Test
    void foldsOfAFineMeshHideJustWhatLiesBehindThem() {
        Mesh flat = Specimen.grid(ElementType.QUAD4, 150, 150, 0);
        double[] xyz = flat.nodes().coordinates().clone();
        for (int at = 0; at < xyz.length; at += 3) {
            xyz[at + 2] = 25 * Math.sin(xyz[at] / 6);
        }
        show(new Mesh(new Nodes(flat.nodes().ids(), xyz), flat.elements(), flat.sets()), at -> 0.5);
        view = view.withCamera(view.camera().orbit(55, 20));

        Picture quick = draw();
        // What can be seen through is drawn in full.
        contour = contour.onlyBelowRequirement();
        Picture full = draw();

        int covered = 0;
        int differing = 0;
        for (int pixel = 0; pixel < PORT.width() * PORT.height(); pixel++) {
            int node = full.nodeAt(pixel % PORT.width(), pixel / PORT.width());
            covered += node >= 0 ? 1 : 0;
            differing += node != quick.nodeAt(pixel % PORT.width(), pixel / PORT.width()) ? 1 : 0;
        }
        assertTrue(covered > 10_000 && differing < covered / 1000, differing + " of " + covered);
    }

    @Test
    void aCloseUpLeavesOutNothingAndKeepsNothingOfAnEarlierFrame() {
        show(Specimen.grid(ElementType.QUAD8, 90, 90, 0), at -> 2);
        Renderer kept = new Renderer(shape);
        for (int frame = 0; frame < 6; frame++) {
            View near = View.of(view.camera().framing(new Vector(20 + 10 * frame, 70 - 9 * frame, 0), 5));
            int[] fresh = new Renderer(shape).draw(contour, near, PORT, WORK).pixels();
            for (int y = 0; y < PORT.height(); y += 7) {
                assertEquals(lit(2), fresh[(y + 1) * PORT.width() - 1]);
            }
            near = near.withMeshEdges(true);
            assertArrayEquals(
                    new Renderer(shape).draw(contour, near, PORT, WORK).pixels(),
                    kept.draw(contour, near, PORT, WORK).pixels());
        }
    }

    private void show(Mesh mesh, ToDoubleFunction<Vector> safety) {
        assessment = Specimen.assessed(mesh, safety);
        shape = Shape.of(assessment, WORK);
        scale = ColourScales.of(assessment, Field.SAFETY);
        contour = Contour.of(assessment, scale);
        view = View.of(new Viewfinder(shape, PORT).standard(StandardView.FRONT));
    }

    private Picture draw() {
        return new Renderer(shape).draw(contour, view, PORT, WORK);
    }

    private int lit(double safety) {
        return Rgb.shade(scale.colour(scale.band(safety)), HEAD_ON);
    }

    private int colourAt(Picture picture, double x, double y, double z) {
        Vector at = Projection.of(shape, view.camera(), PORT, 1).apply(new Vector(x, y, z).minus(shape.centre()));
        return picture.pixels()[(int) at.y() * picture.width() + (int) at.x()];
    }
}
