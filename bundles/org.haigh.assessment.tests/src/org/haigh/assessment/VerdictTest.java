package org.haigh.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Field;
import org.haigh.assessment.result.NodeCounts;
import org.haigh.assessment.result.Verdict;
import org.haigh.base.input.InputException;
import org.haigh.base.work.Work;
import org.haigh.core.check.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictTest {
    private static final String ONE = Bench.STEEL + "results: {a: {file: a.csv}}\n";
    private static final String REVERSED = ONE + "loading: [{result: a, min: -1, max: 1}]\n";
    private static final String STATES =
            Bench.STEEL + "results: {a: {file: a.csv}, b: {file: b.csv}}\nstates: [a, b]\n";
    /** Its one cell is a polyhedron. */
    private static final String TWO_FIELDS = """
        <VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece NumberOfPoints="1" NumberOfCells="1">
        <Points><DataArray type="Float64" NumberOfComponents="3">0 0 0</DataArray></Points>
        <Cells>
        <DataArray type="Int32" Name="connectivity">0</DataArray>
        <DataArray type="Int32" Name="offsets">1</DataArray>
        <DataArray type="Int32" Name="types">42</DataArray>
        </Cells>
        <PointData>
        <DataArray type="Float64" Name="low" NumberOfComponents="6">50 0 0 0 0 0</DataArray>
        <DataArray type="Float64" Name="high" NumberOfComponents="6">100 0 0 0 0 0</DataArray>
        </PointData>
        </Piece></UnstructuredGrid></VTKFile>
        """;

    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    /** Se 250, Sy 410, Su 500; a steady shear of 50 and a normal stress of 70 ± 80. */
    @Test
    void twoStatesGiveTheTextbooksFactorsJoinedByNodeId() {
        bench.write("a.csv", Bench.HEADING + "7,0,0,0,-10,0,0,50,0,0\n3,9,0,0,1,0,0,0,0,0\n");
        bench.write("b.csv", Bench.HEADING + "3,9,0,0,2,0,0,0,0,0\n7,0,0,0,150,0,0,50,0,0\n");
        Assessment result = bench.assess(STATES);
        int node = result.mesh().nodes().find(7);
        assertEquals(111.36, result.nodes().value(Field.MEAN, node), 0.01);
        assertEquals(1.843, result.nodes().value(Field.FATIGUE_SAFETY, node), 0.001);
        assertEquals(2.143, result.nodes().value(Field.YIELD_SAFETY, node), 0.001);
    }

    @Test
    void everyNodeGetsItsStatus() {
        bench.tension("a.csv", 100, 300, 480, 500, Double.NaN, 1);
        Assessment result = bench.assess(REVERSED + "exclude: [{nodes: {ids: [6]}, reason: fixture}]");
        for (Status status : Status.values()) {
            assertEquals(status, result.nodes().status(status.ordinal()));
        }
        assertEquals(new NodeCounts(6, 4, 1, 1), result.counts());
        assertTrue(
                Bench.codes(result).containsAll(List.of("missing-data", "above-yield", "low-cycle", "static-failure")));
        assertEquals(250, result.basis().exclusions().getFirst().lowest(), 1e-9);
    }

    @Test
    void aNanIsIncompleteUnlessExcludedOrAllowed() {
        bench.tension("a.csv", 10, Double.NaN, 10);
        assertEquals(Verdict.INCOMPLETE, bench.assess(REVERSED).verdict());
        assertEquals(
                Verdict.PASS,
                bench.assess(REVERSED + "require: {allow-missing: true}").verdict());
        assertEquals(
                Verdict.PASS,
                bench.assess(REVERSED + "exclude: [{nodes: {ids: [2]}, reason: known}]")
                        .verdict());
        bench.tension("a.csv", Double.NaN, Double.NaN);
        assertEquals(
                Verdict.INCOMPLETE,
                bench.assess(REVERSED + "require: {allow-missing: true}").verdict());
    }

    @Test
    void aCornerNeedsAStressAndAMidsideNodeDoesNot() {
        bench.write("mesh.inp", "*NODE\n1,0,0\n2,2,0\n3,0,2\n4,1,0\n5,1,1\n6,0,1\n*ELEMENT,TYPE=CPS6\n1,1,2,3,4,5,6\n");
        bench.write("a.csv", stressAt(1, 2, 3));
        Assessment corners = bench.assess(REVERSED + "mesh: mesh.inp");
        assertEquals(Verdict.PASS, corners.verdict());
        assertEquals(3, corners.counts().noData());
        bench.write("a.csv", stressAt(1, 2, 4, 5, 6));
        assertEquals(
                Verdict.INCOMPLETE, bench.assess(REVERSED + "mesh: mesh.inp").verdict());
        bench.write("a.csv", stressAt(1, 2, 3, 99));
        assertRefused(REVERSED + "mesh: mesh.inp", "node 99");
    }

    @Test
    void yieldFailsWhateverIsRequiredUnlessAllowedAndFractureAlways() {
        String steady = ONE + "loading: [{result: a, steady: 1}]\n";
        bench.tension("a.csv", 450);
        assertEquals(
                Verdict.FAIL, bench.assess(steady + "require: {life: 1000}").verdict());
        assertEquals(
                Verdict.PASS,
                bench.assess(steady + "require: {life: 1000, allow-yield: true}")
                        .verdict());
        bench.tension("a.csv", 510);
        assertEquals(
                Verdict.FAIL,
                bench.assess(steady + "require: {safety: 0.5, allow-yield: true}")
                        .verdict());
    }

    @Test
    void resultsOfDifferentMeshesAreRefused() {
        bench.tension("a.csv", 1, 2, 3);
        bench.tension("b.csv", 1, 2);
        assertRefused(STATES, "such as node 3");
        bench.write("b.csv", Bench.HEADING + "1,2,0,0,1,0,0,0,0,0\n2,1,0,0,1,0,0,0,0,0\n3,0,0,0,1,0,0,0,0,0\n");
        assertRefused(STATES, "node 1 lies 2 mm from its place");
    }

    @Test
    void theLaterComponentHoldsAndNodesInNoneAreExcluded() {
        bench.tension("a.csv", 100, 100, 100);
        Assessment result = bench.assess(REVERSED.replace("{name: part, material: steel}", """
            {name: part, material: steel, nodes: {box: [[0, 0, 0], [1, 0, 0]]}},
              {name: keyway, material: steel, nodes: {ids: [2]}, notch: {resolved: false, kf: 2}}\
            """));
        assertEquals(2.5, result.nodes().value(Field.SAFETY, 0), 1e-9);
        assertEquals(1.25, result.nodes().value(Field.SAFETY, 1), 1e-9);
        assertEquals(Status.EXCLUDED, result.nodes().status(2));
        assertRefused(
                REVERSED + "exclude: [{nodes: {sphere: {centre: [9, 9, 9], radius: 1}}, reason: x}]", "holds no node");
    }

    @Test
    void turningDirectionsAreWarnedOfAndRotatingBendingIsNot() {
        String phased = STATES.replace(
                "states: [a, b]", "loading: [{result: a, min: -1, max: 1}, {result: b, min: -1, max: 1, phase: 90}]");
        bench.tension("a.csv", 60);
        bench.tension("b.csv", 80);
        Assessment rotating = bench.assess(phased);
        assertEquals(100, rotating.nodes().value(Field.ALTERNATING, 0), 1e-9);
        assertFalse(Bench.codes(rotating).contains("non-proportional"));
        bench.write("b.csv", Bench.HEADING + "1,0,0,0,0,0,0,40,0,0\n");
        assertTrue(Bench.codes(bench.assess(phased)).contains("non-proportional"));
    }

    @Test
    void anEngineReadsAFileAgainOnlyWhenItHasChanged() {
        Engine engine = new Engine();
        bench.tension("a.csv", 100);
        Assessment first = engine.assess(bench.study(REVERSED), Work.quiet());
        Assessment weaker = engine.assess(bench.study(REVERSED.replace("250", "200")), Work.quiet());
        assertSame(first.mesh(), weaker.mesh());
        assertEquals(2, weaker.nodes().value(Field.SAFETY, 0), 1e-9);
        assertFalse(engine.isStale());
        bench.tension("a.csv", 50);
        assertTrue(engine.isStale());
        Assessment changed = engine.assess(bench.study(REVERSED), Work.quiet());
        assertNotSame(first.mesh(), changed.mesh());
        assertEquals(5, changed.nodes().value(Field.SAFETY, 0), 1e-9);
    }

    @Test
    void anotherFieldOfAVtuKeepsTheMeshAndTheWarningsAboutIt() {
        bench.write("a.vtu", TWO_FIELDS);
        Engine engine = new Engine();
        Assessment low = engine.assess(bench.study(REVERSED.replace("a.csv", "a.vtu, field: low")), Work.quiet());
        Assessment high = engine.assess(bench.study(REVERSED.replace("a.csv", "a.vtu, field: high")), Work.quiet());
        assertEquals(5, low.nodes().value(Field.SAFETY, 0), 1e-9);
        assertEquals(2.5, high.nodes().value(Field.SAFETY, 0), 1e-9);
        assertSame(low.mesh().nodes(), high.mesh().nodes());
        assertTrue(Bench.codes(low).contains("cells-not-drawn"));
        assertTrue(Bench.codes(high).contains("cells-not-drawn"));
    }

    private static String stressAt(Integer... ids) {
        return List.of(ids).stream()
                .map(id -> id + ",10,0,0,0,0,0\n")
                .collect(Collectors.joining("", "node,sx,sy,sz,sxy,syz,szx\n", ""));
    }

    private void assertRefused(String study, String cause) {
        String message =
                assertThrows(InputException.class, () -> bench.assess(study)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
