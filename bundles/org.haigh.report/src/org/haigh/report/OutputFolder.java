package org.haigh.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.input.InputException;
import org.haigh.base.output.AtomicFile;
import org.haigh.base.work.Work;
import org.haigh.report.picture.Illustrator;

/** Where one study's outputs go. */
public record OutputFolder(Path path) {
    private static final String STAGE = "Writing the results";

    /** {@code NAME.haigh-out}, beside a study or an export. */
    public static OutputFolder beside(Path input) {
        return new OutputFolder(input.resolveSibling(nameOf(input) + ".haigh-out"));
    }

    /** A study's or an export's file name without its endings. */
    public static String nameOf(Path input) {
        return String.valueOf(input.getFileName()).replaceFirst("(?i)(?<=.)(\\.haigh)?\\.[^.]*$", "");
    }

    public Path file(Output output) {
        return path.resolve(output.fileName());
    }

    /**
     * Writes all the files before any replaces an earlier one. An earlier junit.xml or summary.json is renewed even
     * if it is not asked for, since scripts would take its verdict for this run's.
     *
     * @return what was written
     */
    public Set<Output> write(Assessment assessment, Set<Output> asked, Work work) {
        Set<Output> outputs = EnumSet.copyOf(asked);
        leftBeside(asked).stream()
                .filter(output -> output == Output.JUNIT || output == Output.SUMMARY)
                .forEach(outputs::add);
        outputs.forEach(output -> refuseToReplaceInput(assessment, file(output)));
        Map<Output, AtomicFile> drafts = Collections.synchronizedMap(new EnumMap<>(Output.class));
        try {
            draft(assessment, outputs, drafts, work);
            drafts.values().forEach(AtomicFile::commit);
        } finally {
            drafts.values().forEach(AtomicFile::close);
        }
        return outputs;
    }

    /** The outputs of an earlier run that stand here beside the given ones. */
    public List<Output> leftBeside(Set<Output> written) {
        return Arrays.stream(Output.values())
                .filter(output -> !written.contains(output) && Files.exists(file(output)))
                .toList();
    }

    /** The tables are written beside the pictures, and those side by side, since much of each keeps only one core busy. */
    private void draft(Assessment assessment, Set<Output> outputs, Map<Output, AtomicFile> drafts, Work work) {
        List<Output> drawn = outputs.stream().filter(Output::isDrawn).toList();
        work.inPieces(STAGE, drawn.isEmpty() ? 1 : 2, piece -> {
            if (piece == 0) {
                Work share = drawn.isEmpty() ? work : new Work(1, work.silent().progress());
                outputs.stream()
                        .filter(output -> !output.isDrawn())
                        .forEach(output -> drafts.put(output, draft(output, assessment, null, share)));
            } else {
                Illustrator pictures = new Illustrator(assessment, work.silent());
                work.silent()
                        .inPieces(
                                STAGE,
                                drawn.size(),
                                i -> drafts.put(drawn.get(i), draft(drawn.get(i), assessment, pictures, work)));
            }
        });
    }

    private AtomicFile draft(Output output, Assessment assessment, Illustrator pictures, Work work) {
        return AtomicFile.draft(file(output), out -> output.write(assessment, pictures, out, work));
    }

    private static void refuseToReplaceInput(Assessment assessment, Path target) {
        Path place = target.toAbsolutePath().normalize();
        if (assessment.basis().inputs().stream()
                .anyMatch(input -> input.path().toAbsolutePath().normalize().equals(place))) {
            throw new InputException(target, "is an input, which an output would replace; choose another folder");
        }
    }
}
