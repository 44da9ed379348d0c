package org.haigh.assessment.conclusion;

import java.util.ArrayList;
import java.util.List;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.loading.Part;
import org.haigh.assessment.result.Check;
import org.haigh.assessment.result.LifeUnit;
import org.haigh.assessment.result.Outcomes;
import org.haigh.assessment.result.Requirement;
import org.haigh.assessment.result.Verdict;
import org.haigh.base.units.Figures;
import org.haigh.base.work.Work;
import org.haigh.core.check.Limit;
import org.haigh.core.check.Status;

/** Holds each component against each requirement. */
final class Checks {
    private final Job job;
    private final Requirement requirement;
    private final LifeUnit lifeUnit;
    private final Part part;
    private final Limit staticLimit;
    private final Lowest safety = new Lowest();
    private final Lowest life = new Lowest();
    private final Lowest firstCycle = new Lowest();
    private final Lowest missing = new Lowest();
    private int withoutData;

    private static final class Lowest {
        private double value = Double.POSITIVE_INFINITY;
        private int node = -1;
        private int count;

        void offer(int candidate, double itsValue) {
            count++;
            // A NaN must win, since it fails every comparison with a requirement.
            if (node < 0 || itsValue < value || Double.isNaN(itsValue)) {
                value = itsValue;
                node = candidate;
            }
        }
    }

    private Checks(Job job, Part part, LifeUnit lifeUnit) {
        this.job = job;
        this.requirement = job.requirement();
        this.lifeUnit = lifeUnit;
        this.part = part;
        this.staticLimit = part.check().staticCheck().limit();
    }

    static List<Check> of(Job job, Outcomes outcomes, LifeUnit lifeUnit) {
        List<Checks> all = job.subject().parts().stream()
                .map(part -> new Checks(job, part, lifeUnit))
                .toList();
        short[] componentOf = job.regions().componentOf();
        Work.inBatches(outcomes.count(), (from, to) -> {
            for (int node = from; node < to; node++) {
                if (outcomes.status(node) != Status.EXCLUDED) {
                    all.get(componentOf[node]).add(node, outcomes);
                }
            }
        });
        return all.stream().flatMap(checks -> checks.findings().stream()).toList();
    }

    static Verdict verdict(List<Check> checks) {
        if (checks.stream()
                .anyMatch(check -> !check.met() && check.requirement().equals(Check.DATA))) {
            return Verdict.INCOMPLETE;
        }
        return checks.stream().allMatch(Check::met) ? Verdict.PASS : Verdict.FAIL;
    }

    /** Of a node without data: whether it has a stress that is not a number, or should have had one. */
    static boolean isGap(Job job, int node) {
        return job.model().rows().hasStress(node) || job.model().geometry().needsStress(node);
    }

    private void add(int node, Outcomes outcomes) {
        if (outcomes.status(node).isAssessed()) {
            double staticSafety = outcomes.staticSafety()[node];
            safety.offer(node, requirement.safetyOf(outcomes.fatigueSafety()[node], staticSafety, staticLimit));
            life.offer(node, outcomes.life()[node]);
            firstCycle.offer(node, staticSafety);
        } else {
            withoutData++;
            if (isGap(job, node)) {
                missing.offer(node, 0);
            }
        }
    }

    private List<Check> findings() {
        List<Check> found = new ArrayList<>();
        if (life.count > 0) {
            if (!Double.isNaN(requirement.safety())) {
                found.add(check(
                        "safety",
                        requirement.isMetBySafety(safety.value),
                        safety,
                        "The lowest " + (requirement.allowYield() && staticLimit == Limit.YIELD ? "fatigue " : "")
                                + "safety factor is " + Figures.safety(safety.value) + at(safety) + "; "
                                + Figures.of(requirement.safety(), 6) + " is required."));
            }
            if (!Double.isNaN(requirement.life())) {
                found.add(check(
                        "life",
                        requirement.isMetByLife(life.value),
                        life,
                        "The shortest life is " + lifeUnit.format(life.value) + at(life) + "; "
                                + lifeUnit.format(requirement.life()) + " are required."));
            }
            found.add(firstCycle());
        }
        if (life.count + withoutData > 0) {
            found.add(data());
        }
        return found;
    }

    private Check firstCycle() {
        boolean met = requirement.isMetByFirstCycle(firstCycle.value, staticLimit, life.value);
        String outcome = life.value == 0
                ? "; the part breaks under its first load."
                : firstCycle.value >= 1
                        ? "."
                        : met ? "; the study allows yield." : "; the part yields under its first load.";
        return check(
                staticLimit.toString(),
                met,
                firstCycle,
                "The lowest factor against " + staticLimit + " is " + Figures.safety(firstCycle.value) + at(firstCycle)
                        + outcome);
    }

    private Check data() {
        if (life.count == 0) {
            return check(Check.DATA, false, missing, "No node has a stress.");
        } else if (missing.count == 0) {
            return check(Check.DATA, true, missing, "Every node that needs a stress has one.");
        }
        return check(
                Check.DATA,
                requirement.allowMissing(),
                missing,
                "The stress is missing or not a number at " + Figures.count(missing.count, "node") + ", first"
                        + at(missing) + (requirement.allowMissing() ? "; the study allows that." : "."));
    }

    private Check check(String name, boolean met, Lowest worst, String message) {
        return new Check(part.name(), name, met, worst.node, message);
    }

    private String at(Lowest worst) {
        return Double.isInfinite(worst.value)
                ? ""
                : " at node " + job.model().geometry().mesh().nodes().id(worst.node);
    }
}
