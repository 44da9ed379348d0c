package org.haigh.cli.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haigh.mesh.local.Bounds;

/** Pairs the hot spots of two runs by position, and looks up in nodes.csv those that find no partner. */
final class Matching {
    private static final double RADIUS_PER_SIZE = 0.03;
    private static final Place ORIGIN = new Place(0, 0, 0, 0, "", Double.NaN, Double.NaN);

    private final Run older;
    private final Run newer;
    private final Tolerances tolerances;
    private final double radius;

    /** The place of one hot spot in both runs; a side is null where that run lists nothing there. */
    private record Pair(Place before, Place after) {}

    Matching(Run older, Run newer, Tolerances tolerances) {
        this.older = older;
        this.newer = newer;
        this.tolerances = tolerances;
        this.radius = tolerances.radius().orElseGet(() -> RADIUS_PER_SIZE * Math.max(size(older), size(newer)));
    }

    List<Change> changes(Measure measure) {
        return pairs().stream()
                .map(pair -> change(pair, measure))
                .filter(this::isOfInterest)
                .sorted(Comparator.comparing(Change::outcome).thenComparingDouble(Change::after))
                .toList();
    }

    /** The closest first, so that a neighbour cannot take a hot spot's own partner. */
    private List<Pair> pairs() {
        List<Place> before = new ArrayList<>(older.hotSpots());
        List<Place> after = new ArrayList<>(newer.hotSpots());
        List<Pair> candidates = before.stream()
                .flatMap(old -> after.stream()
                        .filter(now -> now.distanceTo(old) <= radius)
                        .map(now -> new Pair(old, now)))
                .sorted(Comparator.comparingDouble(pair -> pair.before.distanceTo(pair.after)))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (Pair pair : candidates) {
            if (before.contains(pair.before) && after.remove(pair.after)) {
                before.remove(pair.before);
                pairs.add(pair);
            }
        }
        before.forEach(old -> pairs.add(new Pair(old, null)));
        after.forEach(now -> pairs.add(new Pair(null, now)));
        return pairs;
    }

    private Change change(Pair pair, Measure measure) {
        if (pair.before == null) {
            return appeared(pair.after, measure);
        } else if (pair.after == null) {
            return vanished(pair.before, measure);
        }
        double before = pair.before.value(measure);
        double after = pair.after.value(measure);
        Outcome outcome = Double.isNaN(after) ? Outcome.NO_DATA : tolerances.judge(before, after);
        return new Change(outcome, measure, before, after, pair.after);
    }

    private Change appeared(Place spot, Measure measure) {
        double before = lowest(around(older, spot), measure);
        double after = spot.value(measure);
        Outcome outcome;
        if (Double.isNaN(before)) {
            // Had it been this critical before, the old list would have held it.
            double lastListed = older.hotSpots().stream()
                    .mapToDouble(old -> old.value(measure))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
            boolean listWasShort = older.hotSpots().size() < newer.hotSpots().size() && Double.isFinite(after);
            outcome =
                    listWasShort || tolerances.judge(lastListed, after) == Outcome.WORSE ? Outcome.NEW : Outcome.LISTED;
        } else {
            outcome = tolerances.judge(before, after);
        }
        return new Change(outcome == Outcome.WORSE ? Outcome.NEW : outcome, measure, before, after, spot);
    }

    private Change vanished(Place spot, Measure measure) {
        List<Place> around = around(newer, spot);
        double before = spot.value(measure);
        String status = around.isEmpty() ? "" : around.getFirst().status();
        // A midside node may lack stress among corners that have it.
        double after = status.equals("excluded") ? Double.NaN : lowest(around, measure);
        Outcome outcome;
        if (!Double.isNaN(after)) {
            outcome = tolerances.judge(before, after);
        } else if (!around.isEmpty()) {
            outcome = status.equals("excluded") ? Outcome.EXCLUDED : Outcome.NO_DATA;
        } else {
            outcome = newer.nodes().isPresent() ? Outcome.ABSENT : Outcome.GONE;
        }
        return new Change(outcome == Outcome.BETTER ? Outcome.GONE : outcome, measure, before, after, spot);
    }

    private boolean isOfInterest(Change change) {
        double limit = tolerances.safetyOfInterest();
        return change.measure() != Measure.SAFETY || change.before() < limit || change.after() < limit;
    }

    private List<Place> around(Run run, Place place) {
        return run.nodes().map(table -> table.around(place, radius)).orElse(List.of());
    }

    private static double lowest(List<Place> places, Measure measure) {
        return places.stream()
                .mapToDouble(place -> place.value(measure))
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElse(Double.NaN);
    }

    /** The diagonal of the box around the model, or, for want of nodes.csv, around its hot spots. */
    private static double size(Run run) {
        List<Place> spots = run.hotSpots().size() == 1 ? List.of(run.hotSpots().getFirst(), ORIGIN) : run.hotSpots();
        Bounds box = new Bounds();
        run.nodes()
                .map(NodeTable::places)
                .orElseGet(spots::stream)
                .filter(Place::hasPosition)
                .forEach(place -> box.add(place.x(), place.y(), place.z()));
        return box.isEmpty() ? 0 : box.diagonal();
    }
}
