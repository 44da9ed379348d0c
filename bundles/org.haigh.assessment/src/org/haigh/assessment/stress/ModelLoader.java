package org.haigh.assessment.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.haigh.assessment.result.Geometry;
import org.haigh.assessment.stress.SolvedModel.Mismatch;
import org.haigh.base.input.Caution;
import org.haigh.base.input.InputException;
import org.haigh.base.units.Figures;
import org.haigh.base.units.Unit;
import org.haigh.base.work.Work;
import org.haigh.importer.Averaging;
import org.haigh.importer.Export;
import org.haigh.importer.NodalStress;
import org.haigh.importer.ReadOptions;
import org.haigh.mesh.Mesh;
import org.haigh.mesh.Nodes;
import org.haigh.mesh.StressField;
import org.haigh.model.Load;
import org.haigh.model.Loaded;
import org.haigh.model.Study;
import org.haigh.model.file.Source;

/** Reads the steps that a study's loading names, and no others, into one {@link SolvedModel}. */
public final class ModelLoader {
    private final Study study;
    private final FileCache cache;
    private final Work work;
    private final Averaging averaging;
    private final List<OpenResult> results;
    private final List<MeshSource> meshes = new ArrayList<>();
    private final Set<Caution> cautions = new LinkedHashSet<>();

    private record FirstStep(OpenResult result, Mesh mesh, Averaging rule) {
        List<Object> key() {
            return List.of(
                    result.export(),
                    result.steps().getFirst(),
                    rule,
                    mesh,
                    result.stress().unit());
        }

        NodalStress read(Work work) {
            return ModelLoader.read(result, result.steps().getFirst(), mesh, rule, work);
        }
    }

    private ModelLoader(Study study, FileCache cache, Work work) {
        this.study = study;
        this.cache = cache;
        this.work = work;
        this.averaging = Averaging.valueOf(study.getMethod().getAveraging().name());
        this.results = Stream.<Loaded>concat(Stream.of(study), study.getEvents().stream())
                .flatMap(loaded ->
                        Stream.concat(loaded.getLoading().stream().map(Load::getResult), loaded.getStates().stream()))
                .distinct()
                .map(name -> OpenResult.open(study, study.result(name), cache, work))
                .toList();
    }

    public static SolvedModel load(Study study, FileCache cache, Work work) {
        return new ModelLoader(study, cache, work).load();
    }

    private SolvedModel load() {
        readMeshes();
        List<NodalStress> firstSteps = firstSteps();
        List<StressField> fields = firstSteps.stream().map(NodalStress::field).toList();
        List<int[]> stressedIds = fields.stream().map(StressField::nodeIds).toList();
        boolean meshed = MeshSource.best(meshes).hasElements();
        Geometry geometry = cache.geometry(
                List.of(meshes, meshed ? List.of() : stressedIds), () -> MeshSource.join(meshes, stressedIds));
        Nodes nodes = geometry.mesh().nodes();
        for (int i = 0; i < results.size(); i++) {
            checkInMesh(results.get(i), fields.get(i), nodes);
        }
        Rows rows = Rows.commonTo(nodes, fields);
        Map<String, List<LoadCase>> cases = new LinkedHashMap<>();
        Set<String> assumptions = new LinkedHashSet<>();
        for (int i = 0; i < results.size(); i++) {
            OpenResult result = results.get(i);
            cases.put(result.result().getName(), cases(result, firstSteps.get(i), rows));
            cautions.addAll(result.export().cautions());
            cautions.addAll(firstSteps.get(i).cautions());
            assumptions.add(howTaken(result, firstSteps.get(i), nodes));
        }
        return new SolvedModel(
                geometry,
                rows,
                cases,
                mismatches(nodes, fields),
                List.copyOf(cautions),
                List.copyOf(assumptions),
                results.stream().allMatch(result -> result.stress().forThisFile()),
                results.stream().anyMatch(result -> result.length().stated()));
    }

    private void readMeshes() {
        for (OpenResult result : results) {
            Mesh mesh = cache.mesh(result.export(), work);
            MeshSource source =
                    new MeshSource(result.file(), mesh, result.length().factor());
            if (!meshes.contains(source)) {
                meshes.add(source);
            }
        }
        if (study.getMesh() != null) {
            Path file = Source.resolve(study, study.getMesh());
            Export deck = cache.open(file, ReadOptions.NONE, work);
            Mesh mesh = cache.mesh(deck, work);
            if (mesh.nodes().count() == 0 && mesh.sets().isEmpty()) {
                throw new InputException(file, "is named as the 'mesh', but holds no nodes");
            }
            // The flags and keys speak of the deck as well as of the export that was solved from it.
            OpenResult first = results.getFirst();
            Unit unit = first.result().getLengthUnit() != null
                    ? first.length().unit()
                    : deck.lengthUnit().orElse(first.length().unit());
            meshes.add(new MeshSource(file, mesh, unit.toInternal(1)));
            cautions.addAll(deck.cautions());
        }
    }

    private List<NodalStress> firstSteps() {
        List<FirstStep> wanted = results.stream()
                .map(result -> new FirstStep(result, meshOf(result), averaging))
                .toList();
        return cache.stresses(wanted, FirstStep::key, this::readInPairs);
    }

    /** Two at a time where the readers allow it, since only one core can clear the memory for a step. */
    private List<NodalStress> readInPairs(List<FirstStep> steps) {
        NodalStress[] read = new NodalStress[steps.size()];
        boolean together = results.stream().allMatch(result -> result.export().isConcurrent());
        Work pairs = new Work(
                together ? Math.min(2, work.threads()) : 1, work.silent().progress());
        // One of each pair shows the progress of both.
        pairs.inPieces(
                "", read.length, i -> read[i] = steps.get(i).read(i % pairs.threads() == 0 ? work : work.silent()));
        return List.of(read);
    }

    /** The elements that a result's own element numbers refer to. */
    private Mesh meshOf(OpenResult result) {
        Mesh own = cache.mesh(result.export(), work);
        return own.elements().count() > 0 ? own : MeshSource.best(meshes).mesh();
    }

    private List<LoadCase> cases(OpenResult result, NodalStress first, Rows rows) {
        double[] inMemory = rows.align(first.field());
        Mesh mesh = meshOf(result);
        Averaging rule = averaging;
        return result.steps().stream()
                .map(step -> new LoadCase(
                        result.result().getName(),
                        result.fileName() + (result.export().steps().size() > 1 ? ", step " + step : ""),
                        result.export().steps().get(step - 1).kind(),
                        first.axes(),
                        later -> step.equals(result.steps().getFirst())
                                ? inMemory
                                : rows.align(
                                        read(result, step, mesh, rule, later).field())))
                .toList();
    }

    private static NodalStress read(OpenResult result, int step, Mesh mesh, Averaging rule, Work work) {
        NodalStress stress = rule.atNodes(result.export().stress(step - 1, work), mesh);
        StressField field = stress.field();
        // The mesh's own array, where it is equal, makes every later comparison with it instant.
        int[] ids = Arrays.equals(field.nodeIds(), mesh.nodes().ids())
                ? mesh.nodes().ids()
                : field.nodeIds();
        double[] inMpa = times(result.stress().factor(), field.tensors());
        return new NodalStress(
                new StressField(ids, field.sites(), inMpa), stress.averaging(), stress.axes(), stress.cautions());
    }

    private static double[] times(double factor, double[] values) {
        if (factor == 1) {
            return values;
        }
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> factor * values[i]);
        return scaled;
    }

    private void checkInMesh(OpenResult result, StressField field, Nodes nodes) {
        if (field.rowCount() == 0) {
            throw new InputException(
                    result.file(), "step " + result.steps().getFirst() + " holds no stress at any node");
        }
        int[] strangers = Arrays.equals(field.nodeIds(), nodes.ids())
                ? new int[0]
                : Arrays.stream(field.nodeIds())
                        .filter(id -> nodes.find(id) < 0)
                        .toArray();
        if (strangers.length > 0) {
            throw new InputException(
                    result.file(),
                    "its nodes do not match the mesh in "
                            + MeshSource.best(meshes).file().getFileName()
                            + ", which lacks " + Figures.count(strangers.length) + " of them, such as node "
                            + strangers[0]);
        }
    }

    private List<Mismatch> mismatches(Nodes nodes, List<StressField> fields) {
        List<Mismatch> found = new ArrayList<>();
        OpenResult first = results.getFirst();
        for (int i = 1; i < results.size(); i++) {
            if (results.get(i).export() != first.export()) {
                found.add(new Mismatch(
                        first.file(),
                        results.get(i).file(),
                        Rows.differences(nodes, fields.getFirst(), fields.get(i))));
            }
        }
        return found;
    }

    private static String howTaken(OpenResult result, NodalStress stress, Nodes nodes) {
        String lengths = nodes.hasCoordinates()
                ? " and lengths in "
                        + unit(
                                result.length(),
                                result.result().getLengthUnit(),
                                result.export().lengthUnit())
                : "";
        return result.fileName() + ": stresses in "
                + unit(
                        result.stress(),
                        result.result().getStressUnit(),
                        result.export().stressUnit()) + lengths + ". Stresses are "
                + stress.averaging() + ".";
    }

    private static String unit(OpenResult.Choice choice, Unit given, Optional<Unit> inFile) {
        String who = given != null
                ? "given"
                        + inFile.filter(unit -> unit != given)
                                .map(unit -> ", though the file says " + unit.symbol())
                                .orElse("")
                : choice.forThisFile() ? "as the file says" : choice.stated() ? "the study's unit" : "assumed";
        return choice.unit().symbol() + " (" + who + ")";
    }
}
