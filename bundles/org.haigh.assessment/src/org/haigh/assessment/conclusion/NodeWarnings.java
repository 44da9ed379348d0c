package org.haigh.assessment.conclusion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.result.Field;
import org.haigh.assessment.result.NodeResults;
import org.haigh.assessment.result.Outcomes;
import org.haigh.assessment.result.Warning;
import org.haigh.base.input.Caution;
import org.haigh.base.units.Figures;
import org.haigh.base.work.Work;
import org.haigh.core.check.Limit;
import org.haigh.core.check.Overload;
import org.haigh.core.check.Status;

/** The warnings that follow from the nodes' own results. */
final class NodeWarnings {
    private final NodeResults results;
    private final Field ranking;
    private final List<Warning> found = new ArrayList<>();

    /** The nodes that any warning can concern; mostly they are few. */
    private final BitSet unusual = new BitSet();

    private NodeWarnings(NodeResults results, Field ranking) {
        this.results = results;
        this.ranking = ranking;
    }

    static List<Warning> of(Job job, Outcomes outcomes, NodeResults results, Critical critical) {
        NodeWarnings warnings = new NodeWarnings(results, job.ranking());
        double[] gradients = job.subject().gradients();
        Work.inBatches(outcomes.count(), (from, to) -> warnings.findUnusual(outcomes, gradients, from, to));
        warnings.onMissingData(job);
        warnings.onOverload(job, outcomes);
        List<Caution> flags = job.duty().flags();
        for (int i = 0; i < flags.size(); i++) {
            int bit = 1 << i;
            boolean anywhere = job.duty().hidesDanger(i);
            warnings.add(
                    node -> (outcomes.flags()[node] & bit) != 0 && (anywhere || critical.holds(node)), flags.get(i));
        }
        if (gradients != null) {
            warnings.add(
                    node -> Double.isNaN(gradients[node]) && critical.holds(node),
                    new Caution(
                            "support-withheld",
                            "Gradient support is withheld at a suspected singularity, where the gradient is the"
                                    + " mesh's.",
                            "Model the real radius, and refine the mesh."));
        }
        return warnings.found;
    }

    private void findUnusual(Outcomes outcomes, double[] gradients, int from, int to) {
        for (int node = from; node < to; node++) {
            if (outcomes.status()[node] > Status.FINITE_LIFE.ordinal()
                    || outcomes.staticSafety()[node] < 1
                    || outcomes.flags()[node] != 0
                    || gradients != null && Double.isNaN(gradients[node])) {
                unusual.set(node);
            }
        }
    }

    private void onMissingData(Job job) {
        add(
                node -> results.status(node) == Status.NO_DATA && Checks.isGap(job, node),
                new Caution(
                        "missing-data",
                        "The stress is missing or not a number, so nothing is known of that part of the model.",
                        "Export the whole model again, or exclude these nodes with a reason."));
        add(
                node -> results.status(node) == Status.NO_DATA && !Checks.isGap(job, node),
                new Caution(
                        "no-data",
                        "Midside nodes, or nodes in no element, have no stress and are not assessed.",
                        "None is needed where the solver writes corner stresses only."));
        add(
                node -> results.componentIndex(node) < 0,
                new Caution(
                        "no-component",
                        "Nodes that are in no component are not assessed.",
                        "Add a first component with no 'nodes' key, which covers the whole model."));
    }

    private void onOverload(Job job, Outcomes outcomes) {
        add(
                node -> results.status(node) == Status.STATIC_FAILURE,
                new Caution(
                        "static-failure",
                        "The peak stress reaches the ultimate strength.",
                        "Check the loads and the stress unit. If they are right, the part needs more section."));
        add(
                node -> outcomes.staticSafety()[node] < 1
                        && job.subject()
                                        .parts()
                                        .get(results.componentIndex(node))
                                        .check()
                                        .staticCheck()
                                        .limit()
                                == Limit.YIELD,
                Overload.ABOVE_YIELD);
        add(node -> results.status(node) == Status.LOW_CYCLE, Overload.LOW_CYCLE);
    }

    private void add(IntPredicate concerned, Caution caution) {
        Comparator<Integer> worstFirst = Comparator.comparingDouble((Integer node) -> results.value(ranking, node))
                .thenComparing(Comparator.naturalOrder());
        PriorityQueue<Integer> worst = new PriorityQueue<>(worstFirst.reversed());
        int count = 0;
        for (int node = unusual.nextSetBit(0); node >= 0; node = unusual.nextSetBit(node + 1)) {
            if (!concerned.test(node)) {
                continue;
            }
            if (++count <= Warning.MOST_NODES) {
                worst.add(node);
            } else if (results.value(ranking, node) < results.value(ranking, worst.peek())) {
                worst.poll();
                worst.add(node);
            }
        }
        if (count > 0) {
            found.add(new Warning(
                    caution.code(),
                    caution.message() + " This concerns " + Figures.count(count, "node") + ".",
                    caution.remedy(),
                    count,
                    worst.stream()
                            .sorted(worstFirst)
                            .mapToInt(Integer::intValue)
                            .toArray()));
        }
    }
}
