package org.haigh.importer.vtk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haigh.base.work.Work;
import org.haigh.importer.Export;
import org.haigh.importer.FileHead;
import org.haigh.importer.FormatReader;
import org.haigh.importer.ReadOptions;
import org.haigh.importer.vtk.VtkExport.Frame;

/** Reads VTK's unstructured grids: .vtu, .pvtu, a .pvd series of them, and legacy .vtk. */
public final class VtkReader implements FormatReader {
    @Override
    public boolean recognises(FileHead head) {
        return VtkFiles.isXml(head) || VtkFiles.isLegacy(head);
    }

    @Override
    public Export open(FileHead head, ReadOptions options, Work work) {
        Source source = Source.of(head);
        if (VtkFiles.isLegacy(head)) {
            return single(head.file(), "VTK legacy .vtk", List.of(LegacyPiece.read(source, work)), options, work);
        }
        XmlOutline outline = XmlOutline.read(source, work);
        String type = outline.root().get("type");
        if (type.equals(VtkFiles.COLLECTION)) {
            return series(head.file(), outline, options, work);
        } else if (!XmlPieces.times(outline).isEmpty()) {
            List<String> times = XmlPieces.times(outline);
            List<Frame> frames = IntStream.range(0, times.size())
                    .mapToObj(
                            step -> new Frame("time " + times.get(step), later -> XmlPieces.of(source, outline, step)))
                    .toList();
            return VtkExport.of(head.file(), "VTK .vtu", frames, List.of(), options, work);
        }
        return single(
                head.file(),
                type.equals(VtkFiles.PARALLEL) ? "VTK .pvtu" : "VTK .vtu",
                VtkFiles.pieces(source, outline, work),
                options,
                work);
    }

    private static Export single(Path file, String format, List<Piece> pieces, ReadOptions options, Work work) {
        List<Path> others = pieces.stream()
                .map(piece -> piece.source().file())
                .distinct()
                .filter(other -> !other.equals(file))
                .toList();
        return VtkExport.of(file, format, List.of(new Frame("", later -> pieces)), others, options, work);
    }

    /** Data sets of one time are the parts of one step. */
    private static Export series(Path file, XmlOutline outline, ReadOptions options, Work work) {
        Map<String, Set<Path>> filesByTime = new LinkedHashMap<>();
        Map<String, Path> parts = new HashMap<>();
        for (XmlOutline.Node dataSet : outline.root().all(VtkFiles.COLLECTION, "DataSet")) {
            Path part = VtkFiles.referred(file, dataSet.get("file"));
            String name = dataSet.get("timestep").isEmpty() ? "" : "time " + dataSet.get("timestep");
            String key = name + "/" + dataSet.get("group") + "/" + dataSet.get("part") + "/" + dataSet.get("name");
            // The same part again at the same time, as after a restart, must not be laid over the first.
            if (parts.putIfAbsent(key, part) != null) {
                name = (name + " (" + part.getFileName() + ")").strip();
            }
            filesByTime.computeIfAbsent(name, time -> new LinkedHashSet<>()).add(part);
        }
        List<Frame> frames = new ArrayList<>();
        filesByTime.forEach((name, files) ->
                frames.add(new Frame(name, later -> VtkFiles.pieces(List.copyOf(files), later))));
        List<Path> companions = filesByTime.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .flatMap(part -> Stream.concat(Stream.of(part), VtkFiles.partsOf(part, work).stream()))
                .distinct()
                .toList();
        return VtkExport.of(file, "VTK .pvd series", frames, companions, options, work);
    }
}
