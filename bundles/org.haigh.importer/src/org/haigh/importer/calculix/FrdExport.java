package org.haigh.importer.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haigh.base.input.Caution;
import org.haigh.base.input.Choices;
import org.haigh.base.input.InputException;
import org.haigh.base.work.Work;
import org.haigh.importer.Export;
import org.haigh.importer.FileHead;
import org.haigh.importer.MeshBuilder;
import org.haigh.importer.SolverStress;
import org.haigh.importer.Step;
import org.haigh.importer.io.Line;
import org.haigh.importer.io.TextFile;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.Nodes;

/** An indexed .frd file. */
final class FrdExport implements Export {
    private static final String STRESS = "STRESS";
    private static final List<String> AXES = List.of("XX", "YY", "ZZ", "XY", "YZ", "ZX");
    private static final String COMPLEX = "complex results of a steady-state or cyclic analysis, which cannot be"
            + " assessed as they are. Solve the load as a static step, or in time with *MODAL DYNAMIC";
    private static final Caution BENDING_LOST = new Caution(
            "shell-bending-lost",
            "The file has 2-D or line elements. If they are shells or beams, CalculiX has averaged their stress over"
                    + " the thickness, so the bending stress is missing and safety is overstated.",
            "Write *EL FILE, OUTPUT=3D and solve again. Plane and axisymmetric models are not affected.");

    private final FileHead head;
    private final long size;
    private final FrdIndex.Blocks blocks;
    private final List<FrdField> stresses;
    private final FrdSteps frames;
    private final List<Step> steps;
    private Mesh mesh;
    private List<Caution> meshCautions;

    FrdExport(FileHead head, long size, FrdIndex.Blocks blocks, String field) {
        this.head = head;
        this.size = size;
        this.blocks = blocks;
        this.stresses = named(field.isEmpty() ? STRESS : field);
        this.frames = new FrdSteps(blocks.fields());
        this.steps = stresses.stream().map(FrdField::frame).map(frames::next).toList();
        if (!field.isEmpty() && (stresses.isEmpty() || !isStress(stresses.getFirst()))) {
            List<String> choices = blocks.fields().stream()
                    .filter(FrdExport::isStress)
                    .map(FrdField::name)
                    .distinct()
                    .toList();
            throw new InputException(
                    head.file(), "has no stress field " + Line.quoted(field) + "; " + Choices.hint(field, choices));
        }
    }

    @Override
    public String format() {
        return "CalculiX .frd";
    }

    @Override
    public List<Step> steps() {
        return steps;
    }

    @Override
    public synchronized Mesh mesh(Work work) {
        if (mesh == null) {
            mesh = blocks.nodes() == null ? Mesh.NONE : readMesh(work);
        }
        return mesh;
    }

    @Override
    public SolverStress stress(int step, Work work) {
        FrdField field = stresses.get(step);
        refusal(step).ifPresent(cause -> {
            throw new InputException(head.file(), cause);
        });
        int[] slots = slots(field);
        FrdRows rows = rows(
                field.block(),
                "Reading step " + (step + 1) + " of " + head.file().getFileName(),
                work);
        if (!Arrays.equals(slots, IntStream.range(0, slots.length).toArray())) {
            reorder(rows.values(), slots);
        }
        return new SolverStress(
                SolverStress.Location.NODE,
                rows.ids(),
                null,
                null,
                null,
                rows.values(),
                SolverStress.GLOBAL,
                meshCautions(work));
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public Optional<String> refusal() {
        if (stresses.isEmpty()) {
            String others =
                    blocks.fields().stream().map(FrdField::name).distinct().collect(Collectors.joining(", "));
            return Optional.of("this CalculiX .frd file has no stress" + (others.isEmpty() ? "" : ", only " + others)
                    + ". Add the lines *EL FILE and S to the step and solve again");
        }
        return stresses.stream().map(FrdField::frame).allMatch(frames::isComplex)
                ? Optional.of("this CalculiX .frd file holds " + COMPLEX)
                : Optional.empty();
    }

    @Override
    public Optional<String> refusal(int step) {
        return frames.isComplex(stresses.get(step).frame()) && refusal().isEmpty()
                ? Optional.of("step " + (step + 1) + " holds " + COMPLEX)
                : Optional.empty();
    }

    private List<FrdField> named(String name) {
        return blocks.fields().stream()
                .filter(field -> field.name().equalsIgnoreCase(name))
                .toList();
    }

    private static boolean isStress(FrdField field) {
        return field.components().size() == AXES.size()
                && field.components().getFirst().startsWith("S");
    }

    private int[] slots(FrdField field) {
        int[] slots = field.components().stream()
                .mapToInt(name -> AXES.indexOf(
                        name.substring(Math.max(0, name.length() - 2)).replace("XZ", "ZX")))
                .toArray();
        if (slots.length != AXES.size()
                || Arrays.stream(slots).filter(slot -> slot >= 0).distinct().count() != slots.length) {
            throw new InputException(
                    head.file(),
                    "a " + field.name() + " block has the components "
                            + Line.quoted(String.join(" ", field.components())) + ", not SXX SYY SZZ SXY SYZ SZX");
        }
        return slots;
    }

    private static void reorder(double[] tensors, int[] slots) {
        double[] stored = new double[slots.length];
        for (int at = 0; at < tensors.length; at += slots.length) {
            System.arraycopy(tensors, at, stored, 0, slots.length);
            for (int i = 0; i < slots.length; i++) {
                tensors[at + slots[i]] = stored[i];
            }
        }
    }

    private Mesh readMesh(Work work) {
        String stage = "Reading the mesh of " + head.file().getFileName();
        FrdRows rows = rows(blocks.nodes(), stage, work);
        Nodes nodes = MeshBuilder.distinctNodes(head.file(), rows.ids(), rows.values());
        if (blocks.elements() == null) {
            return new Mesh(nodes, Elements.NONE, Map.of());
        }
        try (TextFile text = reopen()) {
            return new Mesh(nodes, FrdElements.read(text, blocks.elements(), nodes, stage, work), Map.of());
        }
    }

    private synchronized List<Caution> meshCautions(Work work) {
        if (meshCautions == null) {
            Elements elements = mesh(work).elements();
            int lowest = 3;
            for (int element = 0; element < elements.count(); element++) {
                lowest = Math.min(lowest, elements.type(element).dimension());
            }
            meshCautions = lowest == 3 || lowest == 2 && staysInPlane(work) ? List.of() : List.of(BENDING_LOST);
        }
        return meshCautions;
    }

    /** A model that lies in the plane z = 0 and never leaves it has no bending through its thickness. */
    private boolean staysInPlane(Work work) {
        List<FrdField> moves = named("DISP");
        return moves.size() >= stresses.size()
                && isFlat(mesh.nodes().coordinates())
                && moves.stream()
                        .map(FrdField::block)
                        .allMatch(block -> block.values() == 3
                                && isFlat(rows(block, "Reading displacements", work)
                                        .values()));
    }

    private static boolean isFlat(double[] vectors) {
        double size = Arrays.stream(vectors).map(Math::abs).max().orElse(0);
        return IntStream.range(0, vectors.length / 3).allMatch(i -> Math.abs(vectors[3 * i + 2]) <= 1e-8 * size);
    }

    private FrdRows rows(FrdBlock block, String stage, Work work) {
        try (TextFile text = reopen()) {
            return FrdRows.read(text, block, stage, work);
        }
    }

    private TextFile reopen() {
        TextFile text = TextFile.open(head);
        if (text.size() != size) {
            text.close();
            throw new InputException(head.file(), "changed while it was read; wait until the solver has finished");
        }
        return text;
    }
}
