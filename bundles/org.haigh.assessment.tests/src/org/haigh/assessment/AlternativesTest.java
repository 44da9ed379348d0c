package org.haigh.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.haigh.assessment.result.Assessment;
import org.haigh.core.explanation.Cell;
import org.haigh.core.explanation.Quantity;
import org.haigh.core.explanation.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlternativesTest {
    private static final int FATIGUE_SAFETY = 2;

    @Test
    void eachNodeIsComparedWithItsOwnMaterialAndStress(@TempDir Path folder) {
        Bench bench = new Bench(folder);
        bench.tension("a.csv", 100, 100, 50);
        Assessment assessment = bench.assess("""
            haigh: 1
            results: {a: {file: a.csv}}
            materials:
              mild: {class: steel, ultimate: 500, yield: 410, endurance: 250}
              hard: {class: steel, ultimate: 900, yield: 750, endurance: 400}
            components: [{name: body, material: mild}, {name: pin, material: hard, nodes: {ids: [2]}}]
            loading: [{result: a, min: -1, max: 1}]
            """);

        // Without a mean stress, the factor is the endurance limit over the amplitude.
        double[] expected = {2.5, 4, 5};
        for (int node = 0; node < expected.length; node++) {
            assertEquals(expected[node], safety(assessment, node, "Under other criteria"), 1e-9);
            assertEquals(expected[node], safety(assessment, node, "Under other conventions"), 1e-9);
        }
    }

    private static double safety(Assessment assessment, int node, String title) {
        List<Cell> firstRow = assessment.details().explain(node).sections().stream()
                .filter(section -> section.title().equals(title))
                .map(section -> ((Table) section.entries().getFirst()).rows().getFirst())
                .findFirst()
                .orElseThrow();
        return ((Quantity) firstRow.get(FATIGUE_SAFETY)).value();
    }
}
