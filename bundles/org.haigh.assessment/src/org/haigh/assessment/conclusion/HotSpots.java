package org.haigh.assessment.conclusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.haigh.assessment.hotspot.Basins;
import org.haigh.assessment.hotspot.Basins.Basin;
import org.haigh.assessment.hotspot.PeakShape;
import org.haigh.assessment.job.Job;
import org.haigh.assessment.result.Field;
import org.haigh.assessment.result.Geometry;
import org.haigh.assessment.result.HotSpot;
import org.haigh.assessment.result.NodeResults;
import org.haigh.assessment.result.Warning;
import org.haigh.base.work.Work;

/** The ranked hot spots, and the doubts about the mesh at those that matter. */
record HotSpots(List<HotSpot> spots, List<Warning> warnings) {
    private static final String SINGULARITY = "singularity";
    private static final String COARSE_MESH = "coarse-mesh";

    static HotSpots of(Job job, NodeResults results, Work work) {
        List<Basin> basins = basins(job, results);
        Critical critical = Critical.of(job, results);
        Geometry geometry = job.model().geometry();
        List<HotSpot> spots = new ArrayList<>();
        List<PeakShape> shapes = Arrays.asList(new PeakShape[basins.size()]);
        work.inPieces("", basins.size(), spot -> {
            int node = basins.get(spot).node();
            shapes.set(
                    spot,
                    geometry.hasElements() && critical.holds(node)
                            ? PeakShape.near(geometry, node, at -> peak(results, at))
                            : PeakShape.RESOLVED);
        });
        for (Basin basin : basins) {
            int node = basin.node();
            PeakShape shape = shapes.get(spots.size());
            List<String> codes =
                    shape == PeakShape.RESOLVED ? List.of() : List.of(shape.isSingular() ? SINGULARITY : COARSE_MESH);
            spots.add(new HotSpot(
                    spots.size() + 1,
                    node,
                    basin.region(),
                    results.governs(node).toString(),
                    results.face(node),
                    codes));
        }
        List<Warning> warnings = Stream.of(PeakShape.SHARP_EDGE, PeakShape.SPIKE, PeakShape.COARSE)
                .filter(shapes::contains)
                .map(shape -> warning(
                        shape,
                        spots.stream()
                                .filter(spot -> shapes.get(spot.rank() - 1) == shape)
                                .toList()))
                .toList();
        return new HotSpots(spots, warnings);
    }

    /** Where a history does no damage anywhere, the places nearest to it, or to yield, are still worth showing. */
    private static List<Basin> basins(Job job, NodeResults results) {
        int most = job.study().getMethod().getHotSpots();
        return Stream.of(job.ranking(), Field.SAFETY, Field.YIELD_SAFETY)
                .map(field -> Basins.worst(
                        results.values(field), job.model().geometry().neighbours(), most))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static double peak(NodeResults results, int node) {
        return results.value(Field.ALTERNATING, node) + Math.abs(results.value(Field.MEAN, node));
    }

    private static Warning warning(PeakShape shape, List<HotSpot> spots) {
        String which = "hot spot" + (spots.size() > 1 ? "s " : " ")
                + String.join(
                        ", ",
                        spots.stream()
                                .map(spot -> Integer.toString(spot.rank()))
                                .toList());
        int[] nodes =
                spots.stream().mapToInt(HotSpot::node).limit(Warning.MOST_NODES).toArray();
        String message = switch (shape) {
            case SHARP_EDGE ->
                "A sharp re-entrant edge runs through " + which + ". An elastic stress has no finite value there: a"
                        + " finer mesh gives a lower safety factor, and none gives the right one.";
            case SPIKE ->
                "The peak at " + which + " dies within one element, as it does at a point load or a constraint, or"
                        + " where the mesh is far too coarse.";
            default -> "The mesh is coarse at " + which + ", so the true peak is likely higher.";
        };
        String remedy = switch (shape) {
            case SHARP_EDGE ->
                "Model the real radius, or exclude the edge and assess the nominal stress with a 'notch'.";
            case SPIKE ->
                "Refine the mesh. If the peak keeps rising, spread the load, or exclude the place with a reason.";
            default ->
                "Refine it until the peak changes by less than 5%: at least three quadratic elements round a fillet.";
        };
        return new Warning(shape.isSingular() ? SINGULARITY : COARSE_MESH, message, remedy, spots.size(), nodes);
    }
}
