package org.haigh.assessment.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haigh.assessment.definition.PartDefinition;
import org.haigh.assessment.loading.Part;
import org.haigh.core.convention.Convention;
import org.haigh.core.convention.Conventions;
import org.haigh.core.explanation.Cell;
import org.haigh.core.explanation.Recorder;
import org.haigh.core.explanation.Table;
import org.haigh.core.method.Criterion;

/**
 * The same node under the other criteria and conventions, side by side.
 *
 * @param variants the parts so defined, which all nodes of a component share
 */
record Alternatives(Trial trial, Map<List<Object>, Part> variants) {
    void record(Recorder recorder) {
        PartDefinition used = trial.part().definition();
        recorder.section("Under other criteria");
        List<List<Cell>> rows = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Criterion criterion : Criterion.values()) {
            make(criterion, used.with(used.method().with(criterion)))
                    .ifPresentOrElse(
                            part -> rows.add(trial.row(
                                    criterion.title(),
                                    criterion == used.method().criterion(),
                                    part)),
                            () -> leftOut.add(criterion.title()));
        }
        recorder.add(new Table("", trial.headings("Criterion"), rows));
        if (!leftOut.isEmpty()) {
            recorder.text(
                    "Not shown, for want of a material constant or unsuited to this study: {}.",
                    Cell.of(String.join(", ", leftOut)));
        }
        recorder.section("Under other conventions");
        rows.clear();
        for (Convention convention : Conventions.ALL) {
            boolean inUse = convention.title().equals(used.convention().title());
            make(convention.title(), inUse ? used : used.with(convention))
                    .ifPresent(part -> rows.add(trial.row(convention.title(), inUse, part)));
        }
        recorder.add(new Table("", trial.headings("Convention"), rows));
    }

    private Optional<Part> make(Object change, PartDefinition definition) {
        return trial.attempt(() -> variants.computeIfAbsent(
                List.of(trial.component(), change), absent -> trial.part().as(definition)));
    }
}
