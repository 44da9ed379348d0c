package org.haigh.assessment.result;

import org.haigh.core.check.Status;

/** How many nodes were assessed, and how many were not. */
public record NodeCounts(int total, int assessed, int noData, int excluded) {
    public static NodeCounts of(NodeResults results) {
        int noData = 0;
        int excluded = 0;
        for (int node = 0, count = results.count(); node < count; node++) {
            Status status = results.status(node);
            noData += status == Status.NO_DATA ? 1 : 0;
            excluded += status == Status.EXCLUDED ? 1 : 0;
        }
        return new NodeCounts(results.count(), results.count() - noData - excluded, noData, excluded);
    }
}
