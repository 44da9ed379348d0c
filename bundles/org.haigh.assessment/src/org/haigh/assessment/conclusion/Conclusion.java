package org.haigh.assessment.conclusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.haigh.assessment.explain.NodeStories;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.loading.Part;
import org.haigh.assessment.region.Regions.Omission;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Basis;
import org.haigh.assessment.result.Check;
import org.haigh.assessment.result.Exclusion;
import org.haigh.assessment.result.NodeCounts;
import org.haigh.assessment.result.NodeResults;
import org.haigh.assessment.result.Outcomes;
import org.haigh.assessment.result.Warning;
import org.haigh.base.work.Work;
import org.haigh.core.check.Status;

/** From every node's numbers to the verdict, the hot spots and the warnings. */
public final class Conclusion {
    private Conclusion() {}

    /** @param outcomes of all the job's nodes; the result takes them over */
    public static Assessment draw(Job job, Outcomes outcomes, Work work) {
        work.report("Finding hot spots", 0);
        Bases bases = new Bases(job);
        Basis basis = bases.basis(job.regions().omissions().stream()
                .map(omission -> exclusion(omission, job, results(job, outcomes)))
                .toList());
        job.regions().excluded().stream().forEach(node -> outcomes.clear(node, Status.EXCLUDED));

        NodeResults results = results(job, outcomes);
        Supplier<HotSpots> search = work.meanwhile(() -> HotSpots.of(job, results, work.silent()));
        var scale = StressScale.review(job, outcomes);
        List<Check> checks = Checks.of(job, outcomes, basis.lifeUnit());
        NodeCounts counts = NodeCounts.of(results);
        List<Warning> warnings = new ArrayList<>(NodeWarnings.of(job, outcomes, results, Critical.of(job, results)));
        HotSpots hotSpots = search.get();
        warnings.addAll(hotSpots.warnings());
        Stream.of(
                        scale.stream(),
                        job.loadingCautions().stream(),
                        job.duty().cautions().stream(),
                        job.model().cautions().stream(),
                        new PartCautions(job).all())
                .flatMap(cautions -> cautions)
                .distinct()
                .forEach(caution -> warnings.add(Warning.of(caution)));
        warnings.sort(Comparator.comparing(warning -> !warning.castsDoubt()));
        return new Assessment(
                basis,
                job.model().geometry(),
                results,
                counts,
                Checks.verdict(checks),
                checks,
                job.ranking(),
                hotSpots.spots(),
                List.copyOf(warnings),
                new NodeStories(job, results));
    }

    private static NodeResults results(Job job, Outcomes outcomes) {
        List<Part> parts = job.subject().parts();
        return new NodeResults(
                outcomes,
                parts.stream().map(Part::name).toList(),
                parts.stream().map(part -> part.check().staticCheck()).toList(),
                job.regions().componentOf());
    }

    private static Exclusion exclusion(Omission omission, Job job, NodeResults results) {
        double lowest = omission.nodes().stream()
                .mapToDouble(node -> results.value(job.ranking(), node))
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElse(Double.NaN);
        return new Exclusion(
                omission.selection(), omission.reason(), omission.nodes().cardinality(), lowest);
    }
}
