package org.haigh.assessment.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.haigh.assessment.definition.PartDefinition;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.loading.Part;
import org.haigh.assessment.result.NodeDetails.Scaled;
import org.haigh.assessment.stress.Rows;
import org.haigh.base.input.InputException;
import org.haigh.core.explanation.Cell;
import org.haigh.core.explanation.Quantity;
import org.haigh.core.explanation.Recorder;

/** Judges one assessed node as if something were different. */
record Trial(Job job, int node) {
    int component() {
        return job.regions().componentOf()[node];
    }

    Part part() {
        return job.subject().parts().get(component());
    }

    Scaled judge(Part part, double scale) {
        Rows rows = job.model().rows();
        double fatigue = Double.POSITIVE_INFINITY;
        double firstCycle = Double.POSITIVE_INFINITY;
        double life = Double.POSITIVE_INFINITY;
        for (int row = rows.first(node); row < rows.first(node + 1); row++) {
            Scaled one =
                    job.duty().judge(row, part, part.supportAt(job.subject().gradient(row)), scale, Recorder.OFF);
            fatigue = Math.min(fatigue, one.fatigueSafety());
            firstCycle = Math.min(firstCycle, one.yieldSafety());
            life = Math.min(life, one.life());
        }
        return new Scaled(scale, fatigue, firstCycle, life);
    }

    boolean passes(Part part, double scale) {
        return passes(part, judge(part, scale));
    }

    /** Empty where the study lacks what the other definition needs. */
    Optional<Part> make(PartDefinition definition) {
        return attempt(() -> part().as(definition));
    }

    Optional<Part> attempt(Supplier<Part> making) {
        try {
            Part part = making.get();
            judge(part, 1);
            return Optional.of(part);
        } catch (InputException unsuited) {
            return Optional.empty();
        }
    }

    /** The headings of {@link #row}. */
    List<String> headings(String first) {
        return List.of(
                first,
                part().check().method().designLife().isPresent() ? "Sf" : "Se",
                "Fatigue safety",
                "Static safety",
                job.countsPasses() ? "Life, passes" : "Life, cycles",
                "");
    }

    List<Cell> row(String name, boolean inUse, Part part) {
        Scaled result = judge(part, 1);
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(name + (inUse ? " (used)" : ""))));
        cells.add(Quantity.stress(part.check().limit()));
        cells.add(Quantity.safety(result.fatigueSafety()));
        cells.add(Quantity.safety(result.yieldSafety()));
        cells.add(Quantity.safety(result.life()));
        cells.add(Cell.of(passes(part, result) ? "passes" : "fails"));
        return cells;
    }

    private boolean passes(Part part, Scaled result) {
        return job.requirement()
                .isMetBy(
                        result.fatigueSafety(),
                        result.yieldSafety(),
                        part.check().staticCheck().limit(),
                        result.life());
    }
}
