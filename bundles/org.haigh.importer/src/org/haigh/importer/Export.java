package org.haigh.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.haigh.base.input.Caution;
import org.haigh.base.units.Unit;
import org.haigh.base.work.Work;
import org.haigh.mesh.Mesh;

/**
 * An opened solver file. It holds no file open between calls, and keeps no stresses. Bad content throws
 * {@link org.haigh.base.input.InputException}. Values are as the file has them: callers convert units.
 */
public interface Export {
    /** For people and for {@code inspect}: "CalculiX .frd". */
    String format();

    /** The steps that hold stress, in the file's order; none in a file that is only a mesh. */
    List<Step> steps();

    /** {@link Mesh#NONE} where the file has none. Callers keep it: a second call may read it again. */
    Mesh mesh(Work work);

    /** Equal for exports with the same mesh, such as several fields of one file, so that it is read only once. */
    default Object meshKey() {
        return this;
    }

    /** The same file with other options, such as another field; empty where it must be opened anew for that. */
    default Optional<Export> with(ReadOptions options, Work work) {
        return Optional.empty();
    }

    /** @param step a place in {@link #steps}, from 0 */
    SolverStress stress(int step, Work work);

    /** Whether {@link #stress} may be called from several threads at once. */
    default boolean isConcurrent() {
        return false;
    }

    default Optional<Unit> stressUnit() {
        return Optional.empty();
    }

    default Optional<Unit> lengthUnit() {
        return Optional.empty();
    }

    /** What was assumed, or is doubtful, about the file as a whole. */
    default List<Caution> cautions() {
        return List.of();
    }

    /** Why the file cannot be assessed though it can be listed (complex results, say), and what to export instead. */
    default Optional<String> refusal() {
        return Optional.empty();
    }

    /** Why {@link #stress} refuses one step of a file whose other steps can be assessed. */
    default Optional<String> refusal(int step) {
        return Optional.empty();
    }

    /** Other files that this one draws on: pieces, includes, the mesh deck beside it. */
    default List<Path> companions() {
        return List.of();
    }
}
