package org.haigh.assessment.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.job.NodeEvaluation;
import org.haigh.assessment.loading.LoadingReview;
import org.haigh.assessment.loading.Part;
import org.haigh.assessment.result.HistoryDetail;
import org.haigh.assessment.result.NodeDetails;
import org.haigh.assessment.result.NodeResults;
import org.haigh.assessment.stress.Rows;
import org.haigh.core.check.FatigueCheck;
import org.haigh.core.check.Status;
import org.haigh.core.explanation.Cell;
import org.haigh.core.explanation.Explanation;
import org.haigh.core.explanation.Quantity;
import org.haigh.core.explanation.Recorder;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.ShellFace;

/** Runs one node through the job's own code again, this time with a recorder. */
public final class NodeStories implements NodeDetails {
    private final Job job;
    private final NodeResults results;
    private final Map<List<Object>, Part> variants = new ConcurrentHashMap<>();

    public NodeStories(Job job, NodeResults results) {
        this.job = job;
        this.results = results;
    }

    @Override
    public Explanation explain(int node) {
        Nodes nodes = job.model().geometry().mesh().nodes();
        Recorder recorder = Recorder.on();
        recorder.section("Place");
        if (!Double.isNaN(nodes.coordinate(node, 0))) {
            recorder.text(
                    "x = {}, y = {}, z = {}.",
                    Quantity.length(nodes.coordinate(node, 0)),
                    Quantity.length(nodes.coordinate(node, 1)),
                    Quantity.length(nodes.coordinate(node, 2)));
        }
        if (results.status(node).isAssessed()) {
            calculate(node, recorder);
        } else {
            recorder.text("This node is not assessed: {}.", Cell.of(whyNot(node)));
        }
        String component = results.componentIndex(node) < 0 ? "" : " of " + results.component(node);
        return recorder.explanation("Node " + nodes.id(node) + component + ": " + results.status(node));
    }

    @Override
    public String governs(int node) {
        return results.governs(node).toString();
    }

    @Override
    public Optional<FatigueCheck> check(int node) {
        int component = results.componentIndex(node);
        return component < 0
                ? Optional.empty()
                : Optional.of(job.subject().parts().get(component).check());
    }

    @Override
    public List<Scaled> underLoadScales(int node, double... scales) {
        if (!results.status(node).isAssessed()) {
            return List.of();
        }
        Trial trial = new Trial(job, node);
        return Arrays.stream(scales)
                .mapToObj(scale -> trial.judge(trial.part(), scale))
                .toList();
    }

    @Override
    public Optional<HistoryDetail> history(int node) {
        if (!results.status(node).isAssessed()) {
            return Optional.empty();
        }
        int row = NodeEvaluation.worstRow(job, node);
        return job.duty().history(row, job.subject().part(row), job.subject().support(row));
    }

    private void calculate(int node, Recorder recorder) {
        int row = NodeEvaluation.worstRow(job, node);
        Part part = job.subject().part(row);
        Rows rows = job.model().rows();
        if (rows.face(row) != ShellFace.NONE) {
            recorder.text(
                    "The shell's {} face is the worse.",
                    Cell.of(rows.face(row).name().toLowerCase(Locale.ROOT)));
        }
        if (rows.first(node + 1) - rows.first(node) > 1) {
            recorder.text(
                    "The node has {} stresses that are not averaged. The worst is followed here; each of the node's"
                            + " factors, and its life, is the lowest of them all.",
                    Quantity.number(rows.first(node + 1) - rows.first(node)));
        }
        LoadingReview loading = new LoadingReview(job.study(), job.model());
        part.definition().cite(part.check().strength(), recorder);
        part.built().explain(recorder, loading.hasLoads(false), loading.hasLoads(true));
        part.built().support().ifPresent(support -> {
            double gradient = job.subject().gradient(row);
            if (Double.isNaN(gradient)) {
                recorder.section("Support from the stress gradient");
                recorder.text("Withheld, since the node is at a suspected singularity.");
            } else {
                support.explain(gradient, recorder);
            }
        });
        job.duty().judge(row, part, job.subject().support(row), 1, recorder);
        Trial trial = new Trial(job, node);
        new Alternatives(trial, variants).record(recorder);
        new Remedies(trial).record(recorder);
    }

    private String whyNot(int node) {
        if (results.status(node) == Status.EXCLUDED) {
            return "it is excluded ("
                    + job.regions().omissions().stream()
                            .filter(omission -> omission.nodes().get(node))
                            .map(omission -> omission.selection() + ": " + omission.reason())
                            .collect(Collectors.joining("; "))
                    + ")";
        }
        return job.model().rows().hasStress(node) ? "its stress is not a number" : "a result has no stress for it";
    }
}
