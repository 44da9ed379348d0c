package org.haigh.core.history.damage;

import java.util.ArrayList;
import java.util.List;
import org.haigh.core.history.kernel.PowerLaws;
import org.haigh.core.life.SnCurve;
import org.haigh.core.meanstress.MeanStressRule;

/** What a cycle of any amplitude and mean costs: a mean-stress rule, an S-N curve and one of Miner's rules. */
public final class DamageRule {
    private final MeanStressRule meanStress;
    private final SnCurve curve;
    private final Miner miner;
    private final PowerLaws laws;

    /** A line of the exponent k through a point of the curve, which holds above a stress. */
    private record Law(double start, double k, double stress, double cycles) {
        boolean continues(Law below) {
            return k == below.k && stress == below.stress && cycles == below.cycles;
        }
    }

    public DamageRule(MeanStressRule meanStress, SnCurve curve, Miner miner) {
        this.meanStress = meanStress;
        this.curve = curve;
        this.miner = curve.hasLimit() ? miner : Miner.ELEMENTARY;
        List<Law> lines = new ArrayList<>();
        if (this.miner != Miner.ORIGINAL) {
            lines.add(new Law(0, exponentBelowKnee(), curve.kneeStress(), curve.kneeCycles()));
        }
        for (SnCurve.Segment segment : curve.segments().reversed()) {
            Law law = new Law(segment.toStress(), segment.k(), segment.toStress(), segment.toCycles());
            if (lines.isEmpty() || !law.continues(lines.getLast())) {
                lines.add(law);
            }
        }
        laws = new PowerLaws(new float[lines.size()], new float[lines.size()], new float[lines.size()], (float)
                (1 / curve.kneeStress()));
        for (int i = 0; i < lines.size(); i++) {
            Law law = lines.get(i);
            laws.starts()[i] = (float) law.start();
            laws.slopes()[i] = (float) law.k();
            laws.offsets()[i] = (float)
                    (-(Math.log(law.cycles()) + law.k() * Math.log(law.stress() * laws.perStress())) / Math.log(2));
        }
    }

    public MeanStressRule meanStress() {
        return meanStress;
    }

    public SnCurve curve() {
        return curve;
    }

    /** The rule in effect. */
    public Miner miner() {
        return miner;
    }

    /** Infinite where such cycles cost nothing. */
    public double exponentBelowKnee() {
        return switch (miner) {
            case ORIGINAL -> Double.POSITIVE_INFINITY;
            case ELEMENTARY -> curve.last().k();
            case HAIBACH -> 2 * curve.last().k() - 1;
        };
    }

    /** Whether a duty whose worst cycle has this reversed amplitude does no damage at all. */
    public boolean spares(double largestReversed) {
        return miner != Miner.ELEMENTARY && largestReversed <= (float) curve.kneeStress();
    }

    PowerLaws laws() {
        return laws;
    }
}
