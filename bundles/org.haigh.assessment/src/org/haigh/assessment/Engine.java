package org.haigh.assessment;

import java.util.function.Supplier;
import org.haigh.assessment.conclusion.Conclusion;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.job.NodeEvaluation;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Outcomes;
import org.haigh.assessment.stress.FileCache;
import org.haigh.base.work.Work;
import org.haigh.mesh.neighbours.Neighbours;
import org.haigh.model.Study;

/** Assesses studies, one at a time, for the command line and the workbench. It reads no unchanged file twice. */
public final class Engine {
    private final FileCache cache = new FileCache();

    /**
     * @param study a valid one, which nobody changes while its result is in use
     * @throws org.haigh.base.input.InputException for bad input
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public Assessment assess(Study study, Work work) {
        Job job = prepare(study, work);
        // The hot spots will need it, and a core is idle while the memory for the outcomes is cleared.
        Supplier<Neighbours> neighbours = work.meanwhile(job.model().geometry()::neighbours);
        Outcomes outcomes = NodeEvaluation.of(job, 0, job.nodeCount(), work);
        neighbours.get();
        return Conclusion.draw(job, outcomes, work);
    }

    /** Reads and checks all the input, and evaluates no node. */
    public synchronized Job prepare(Study study, Work work) {
        return Job.prepare(study, cache, work);
    }

    /** Whether a file that the last run used has changed since. Any thread may ask, at any time. */
    public boolean isStale() {
        return cache.isStale();
    }
}
