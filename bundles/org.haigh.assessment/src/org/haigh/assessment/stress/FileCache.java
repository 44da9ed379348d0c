package org.haigh.assessment.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.haigh.assessment.result.Geometry;
import org.haigh.assessment.result.InputFile;
import org.haigh.base.input.InputException;
import org.haigh.base.work.Work;
import org.haigh.importer.Export;
import org.haigh.importer.Exports;
import org.haigh.importer.NodalStress;
import org.haigh.importer.ReadOptions;
import org.haigh.mesh.Mesh;

/** What was read for the last run, so that a changed study reads no unchanged file again. One run at a time. */
public final class FileCache {
    private final Map<Path, FileVersion> versions = new ConcurrentHashMap<>();
    private final Map<Path, FileVersion> ofThisRun = new LinkedHashMap<>();
    private final Memo<List<Object>, Export> exports = new Memo<>();
    private final Memo<Object, Mesh> meshes = new Memo<>();
    private final Memo<List<Object>, NodalStress> stresses = new Memo<>();
    private final Memo<List<Object>, Geometry> geometries = new Memo<>();
    private final Memo<List<Object>, Object> derived = new Memo<>();

    /** Whether a file has changed since it was read. Any thread may ask. */
    public boolean isStale() {
        return !versions.values().stream().allMatch(FileVersion::isCurrent);
    }

    public void beginRun() {
        ofThisRun.clear();
        if (isStale()) {
            versions.clear();
            memos().forEach(Memo::clear);
        }
    }

    /** Notes a file that the result depends on, before it is read. */
    public void use(Path file, Work work) {
        ofThisRun.computeIfAbsent(
                file.normalize(),
                path -> versions.computeIfAbsent(path, absent -> {
                    FileVersion version = new FileVersion(path);
                    if (work.threads() > 1) {
                        version.hashInBackground();
                    }
                    return version;
                }));
    }

    /** The files of this run with their hashes, named from a folder. What the run did not use is let go. */
    public List<InputFile> finishReading(Path folder) {
        List<InputFile> inputs = new ArrayList<>();
        ofThisRun.forEach((file, version) -> {
            inputs.add(new InputFile(nameFrom(folder, file), file, version.sha256()));
            if (!version.isCurrent()) {
                throw new InputException(file, "changed while it was read; is the solver still writing it?");
            }
        });
        versions.keySet().retainAll(ofThisRun.keySet());
        memos().forEach(Memo::forgetUnused);
        return inputs;
    }

    /** What was made from files that the run {@link #use}s, kept until one changes. The key tells all that it depends on. */
    public <T> T derived(Class<T> type, List<Object> key, Supplier<T> making) {
        return type.cast(derived.get(List.of(type, key), making::get));
    }

    Export open(Path file, ReadOptions options, Work work) {
        use(file, work);
        options.componentFiles().values().stream().sorted().forEach(part -> use(part, work));
        Path path = file.normalize();
        Optional<Export> sameFile = exports.find(key -> key.getFirst().equals(path));
        Export export = exports.get(
                List.of(path, options),
                () -> sameFile.flatMap(other -> other.with(options, work))
                        .orElseGet(() -> Exports.open(file, options, work)));
        export.companions().forEach(companion -> use(companion, work));
        return export;
    }

    Mesh mesh(Export export, Work work) {
        Mesh mesh = meshes.get(export.meshKey(), () -> export.mesh(work));
        // A deck's includes are known only once it is read.
        export.companions().forEach(companion -> use(companion, work));
        return mesh;
    }

    /** See {@link Memo#getAll}. */
    <T> List<NodalStress> stresses(
            List<T> steps, Function<T, List<Object>> keyOf, Function<List<T>, List<NodalStress>> reading) {
        return stresses.getAll(steps, keyOf, reading);
    }

    Geometry geometry(List<Object> key, Supplier<Mesh> joining) {
        return geometries.get(key, () -> new Geometry(joining.get()));
    }

    private Stream<Memo<?, ?>> memos() {
        return Stream.of(exports, meshes, stresses, geometries, derived);
    }

    private static String nameFrom(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        Path name = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return name.toString().replace(name.getFileSystem().getSeparator(), "/");
    }
}
