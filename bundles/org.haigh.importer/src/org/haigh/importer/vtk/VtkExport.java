package org.haigh.importer.vtk;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.haigh.base.input.Caution;
import org.haigh.base.input.InputException;
import org.haigh.base.units.Unit;
import org.haigh.base.work.Work;
import org.haigh.importer.Export;
import org.haigh.importer.ReadOptions;
import org.haigh.importer.SolverStress;
import org.haigh.importer.SolverStress.Location;
import org.haigh.importer.Step;
import org.haigh.importer.solver.Gaps;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.StressField;

/** One VTK file or a series of them. The last step gives the mesh and shows which array is the stress. */
final class VtkExport implements Export {
    private final String format;
    private final List<Frame> frames;
    private final List<Path> companions;
    private final List<Piece> last;
    private final StressChoice choice;
    private final TensorSlots slots;
    /** Shared by the exports of all the file's fields, since only one of them reads the mesh. */
    private final Set<Caution> cautions;

    /** One step, whose files are opened when it is asked for. */
    record Frame(String name, Function<Work, List<Piece>> pieces) {}

    private VtkExport(
            String format,
            List<Frame> frames,
            List<Path> companions,
            List<Piece> last,
            Set<Caution> cautions,
            ReadOptions options,
            Work work) {
        this.format = format;
        this.frames = frames;
        this.companions = companions;
        this.last = last;
        this.cautions = cautions;
        Piece first = last.stream()
                .filter(piece -> piece.pointCount() > 0)
                .findFirst()
                .orElseThrow();
        this.choice = StressChoice.in(first, options.field());
        this.slots = choice.chosen() == null
                ? null
                : new TensorSlots(choice.chosen(), options.columns(), first.source(), () -> isFlat(first, work));
    }

    static Export of(
            Path file, String format, List<Frame> frames, List<Path> companions, ReadOptions options, Work work) {
        List<Piece> last =
                frames.isEmpty() ? List.of() : frames.getLast().pieces.apply(work);
        if (last.stream().noneMatch(piece -> piece.pointCount() > 0)) {
            throw new InputException(file, "holds no points");
        }
        Set<Caution> cautions = Collections.synchronizedSet(new LinkedHashSet<>());
        checkEnds(last, cautions);
        return new VtkExport(format, frames, companions, last, cautions, options, work);
    }

    @Override
    public Optional<Export> with(ReadOptions options, Work work) {
        return options.componentFiles().isEmpty()
                ? Optional.of(new VtkExport(format, frames, companions, last, cautions, options, work))
                : Optional.empty();
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public List<Step> steps() {
        if (slots == null) {
            return List.of();
        }
        String array = choice.chosen().name();
        return frames.stream()
                .map(frame -> new Step(frame.name.isEmpty() ? array : array + ", " + frame.name, Step.Kind.STATIC))
                .toList();
    }

    @Override
    public Mesh mesh(Work work) {
        return new Grid(last, work).mesh(cautions::add);
    }

    @Override
    public Object meshKey() {
        return last.stream().map(piece -> piece.source().file()).toList();
    }

    @Override
    public SolverStress stress(int step, Work work) {
        List<Piece> pieces =
                step == frames.size() - 1 ? last : frames.get(step).pieces.apply(work);
        if (!counts(pieces).equals(counts(last))) {
            throw last.getFirst()
                    .source()
                    .error("has another mesh than step " + (step + 1)
                            + " of its series. Open that step's own file instead");
        }
        Set<Caution> found = new LinkedHashSet<>();
        double[] tensors = slots.read(pieces, found::add, work);
        checkEnds(pieces, found);
        Grid grid = new Grid(pieces, work);
        boolean atCells = choice.chosen().atCells();
        int[] ids = atCells ? grid.cellIds() : grid.pointIds();
        BitSet ghosts = atCells ? grid.ghostCells() : grid.ghostPoints();
        if (!ghosts.isEmpty()) {
            int rows = 0;
            for (int row = ghosts.nextClearBit(0); row < ids.length; row = ghosts.nextClearBit(row + 1), rows++) {
                ids[rows] = ids[row];
                System.arraycopy(
                        tensors,
                        StressField.COMPONENTS * row,
                        tensors,
                        StressField.COMPONENTS * rows,
                        StressField.COMPONENTS);
            }
            ids = Arrays.copyOf(ids, rows);
            tensors = Arrays.copyOf(tensors, StressField.COMPONENTS * rows);
        }
        return new SolverStress(
                atCells ? Location.ELEMENT : Location.NODE,
                atCells ? null : ids,
                atCells ? ids : null,
                null,
                null,
                tensors,
                SolverStress.GLOBAL,
                List.copyOf(found));
    }

    @Override
    public Optional<Unit> stressUnit() {
        return Optional.ofNullable(choice.chosen()).flatMap(Candidate::unit);
    }

    /** Complete once the mesh has been read. */
    @Override
    public List<Caution> cautions() {
        return List.copyOf(cautions);
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public Optional<String> refusal() {
        return choice.refusal().or(() -> Optional.ofNullable(slots).flatMap(TensorSlots::refusal));
    }

    @Override
    public List<Path> companions() {
        return companions;
    }

    private static void checkEnds(List<Piece> pieces, Set<Caution> found) {
        if (pieces.stream().anyMatch(Piece::endsAbruptly)) {
            found.add(Gaps.mayBeCutShort("its last line end"));
        }
    }

    private static List<List<Integer>> counts(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> List.of(piece.pointCount(), piece.cellCount()))
                .toList();
    }

    private static boolean isFlat(Piece piece, Work work) {
        Cells cells = piece.cells(work);
        return IntStream.range(0, piece.cellCount())
                .mapToObj(cells::type)
                .noneMatch(type -> type != null && type.dimension() == 3);
    }
}
