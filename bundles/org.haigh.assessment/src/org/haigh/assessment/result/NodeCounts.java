package org.haigh.assessment.result;

import org.haigh.base.work.Work;
import org.haigh.core.check.Status;

/** How many nodes were assessed, and how many were not. */
public record NodeCounts(int total, int assessed, int noData, int excluded) {
    public static NodeCounts of(NodeResults results) {
        int[] tally = new int[Status.values().length];
        Work.inBatches(results.count(), (from, to) -> {
            for (int node = from; node < to; node++) {
                tally[results.status(node).ordinal()]++;
            }
        });
        int noData = tally[Status.NO_DATA.ordinal()];
        int excluded = tally[Status.EXCLUDED.ordinal()];
        return new NodeCounts(results.count(), results.count() - noData - excluded, noData, excluded);
    }
}
