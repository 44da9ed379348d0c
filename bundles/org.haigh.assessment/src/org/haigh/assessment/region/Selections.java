package org.haigh.assessment.region;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haigh.base.input.Choices;
import org.haigh.base.units.Dimension;
import org.haigh.base.units.Figures;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.local.Bounds;
import org.haigh.mesh.surface.Vector;
import org.haigh.model.NodeSelection;
import org.haigh.model.Position;
import org.haigh.model.Study;
import org.haigh.model.file.Source;

/** Finds the nodes that a study's {@code nodes} keys select. */
record Selections(Study study, Mesh mesh) {
    /** Exports print six digits, so a node on a box's face may stand this share of its coordinate outside. */
    private static final double ROUNDING = 1e-6;

    private static final int MOST_IDS_SHOWN = 8;

    /** Never empty. */
    BitSet nodes(NodeSelection selection) {
        BitSet chosen = new BitSet(mesh.nodes().count());
        if (selection == null || selection.isAll()) {
            chosen.set(0, mesh.nodes().count());
        } else if (selection.getSet() != null) {
            IntStream.of(set(selection))
                    .map(mesh.nodes()::find)
                    .filter(node -> node >= 0)
                    .forEach(chosen::set);
        } else if (selection.getBox() != null) {
            Vector from = position(selection.getBox().getFrom());
            Vector to = position(selection.getBox().getTo());
            addWhere(selection, at -> isInBox(at, from, to), chosen);
        } else if (selection.getSphere() != null) {
            Vector centre = position(selection.getSphere().getCentre());
            double reach = study.internal(selection.getSphere().getRadius()) * (1 + ROUNDING);
            addWhere(selection, at -> at.minus(centre).length() <= reach, chosen);
        } else {
            selection.getIds().forEach(id -> chosen.set(node(selection, id)));
        }
        if (chosen.isEmpty()) {
            throw Source.error(selection, null, "the selection (" + words(selection) + ") holds no node" + extent());
        }
        return chosen;
    }

    String words(NodeSelection selection) {
        if (selection == null || selection.isAll()) {
            return "all nodes";
        } else if (selection.getSet() != null) {
            return "set " + selection.getSet();
        } else if (selection.getBox() != null) {
            return "box from " + words(position(selection.getBox().getFrom())) + " to "
                    + words(position(selection.getBox().getTo())) + " " + lengthUnit();
        } else if (selection.getSphere() != null) {
            return "sphere of radius "
                    + length(study.internal(selection.getSphere().getRadius())) + " round "
                    + words(position(selection.getSphere().getCentre())) + " " + lengthUnit();
        }
        return selection.getIds().stream()
                .limit(MOST_IDS_SHOWN)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "ids ", selection.getIds().size() > MOST_IDS_SHOWN ? ", ..." : ""));
    }

    private int node(NodeSelection selection, int id) {
        int node = mesh.nodes().find(id);
        if (node < 0) {
            throw Source.error(selection, null, "the model has no node " + id);
        }
        return node;
    }

    /** Solvers change the case of set names as they please. */
    private int[] set(NodeSelection selection) {
        String name = selection.getSet();
        Map<String, int[]> sets = mesh.sets();
        String spelled = sets.containsKey(name)
                ? name
                : sets.keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(null);
        if (spelled == null) {
            String hint = sets.isEmpty()
                    ? "the results hold no sets, so name the solver's input file under 'mesh'"
                    : Choices.hint(name, sets.keySet());
            throw Source.error(selection, null, "there is no set '" + name + "'; " + hint);
        }
        return sets.get(spelled);
    }

    private void addWhere(NodeSelection selection, Predicate<Vector> inside, BitSet chosen) {
        Nodes nodes = mesh.nodes();
        if (!nodes.hasCoordinates()) {
            throw Source.error(
                    selection,
                    null,
                    "a box or sphere needs coordinates, and the results have none; name a 'mesh', or select by 'ids'");
        }
        for (int node = 0; node < nodes.count(); node++) {
            chosen.set(node, inside.test(Vector.at(nodes, node)));
        }
    }

    private static boolean isInBox(Vector at, Vector from, Vector to) {
        return isBetween(at.x(), from.x(), to.x())
                && isBetween(at.y(), from.y(), to.y())
                && isBetween(at.z(), from.z(), to.z());
    }

    private static boolean isBetween(double value, double one, double other) {
        double slack = ROUNDING * Math.max(Math.abs(value), 1e-3);
        return value >= Math.min(one, other) - slack && value <= Math.max(one, other) + slack;
    }

    private String extent() {
        Bounds box = Bounds.of(mesh.nodes());
        return box.isEmpty()
                ? ""
                : "; the model reaches from " + words(box.low()) + " to " + words(box.high()) + " " + lengthUnit();
    }

    private Vector position(Position at) {
        return new Vector(study.internal(at.getX()), study.internal(at.getY()), study.internal(at.getZ()));
    }

    private String words(Vector at) {
        return "(" + length(at.x()) + ", " + length(at.y()) + ", " + length(at.z()) + ")";
    }

    private String length(double mm) {
        return Figures.of(study.displayUnits().convert(mm, Dimension.LENGTH), 6);
    }

    private String lengthUnit() {
        return study.displayUnits().symbol(Dimension.LENGTH);
    }
}
