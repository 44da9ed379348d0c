package org.haigh.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haigh.base.input.InputException;
import org.haigh.base.input.Problem;
import org.haigh.base.input.TextEncoding;
import org.haigh.base.output.AtomicFile;
import org.haigh.model.Document;
import org.haigh.model.check.Finding;
import org.haigh.model.check.Validation;
import org.haigh.model.schema.Form;
import org.haigh.model.schema.Key;
import org.haigh.model.yaml.Node;

/**
 * A study, a hand check or a library in its YAML file. Bad content does not stop it from loading: it holds what could
 * be read, and {@link #problems} tells the rest.
 */
public final class YamlResource extends ResourceImpl {
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_PROBLEMS = 50;

    private final Path path;
    private final EClass type;
    private Map<EObject, Reading.Place> places = new IdentityHashMap<>();
    private TextEncoding encoding = new TextEncoding(StandardCharsets.UTF_8, 0);
    private byte[] bytes;
    private Reading reading;
    private Patched latest;

    /** @param from the text that was read, and what the document said under each key */
    private record Patched(List<String> from, String text) {}

    private YamlResource(Path path, EClass type) {
        super(path == null ? null : URI.createFileURI(path.toAbsolutePath().toString()));
        this.path = path;
        this.type = type;
    }

    /** @throws InputException only where the file cannot be read at all */
    public static YamlResource open(Path path, EClass type) {
        YamlResource resource = new YamlResource(path, type);
        resource.read(TextEncoding.readBytes(path, MOST_BYTES));
        return resource;
    }

    /** @param path where the text is or will be saved, for relative paths and messages; may be null */
    public static YamlResource of(String text, Path path, EClass type) {
        YamlResource resource = new YamlResource(path, type);
        resource.bytes = text.getBytes(StandardCharsets.UTF_8);
        resource.read(text);
        return resource;
    }

    public Document document() {
        return (Document) getContents().getFirst();
    }

    /** @throws InputException with all problems */
    public Document validDocument() {
        List<Problem> problems = problems();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return document();
    }

    /** Null for a text that has no file. */
    public Path path() {
        return path;
    }

    /** Whether the loaded text could not be read at all, so that the document is empty. */
    public boolean isBroken() {
        return reading.isBroken();
    }

    /**
     * What is wrong with the present {@link #text}, at the objects of this document.
     *
     * @param others problems that were found in that text later, by a run; each is placed by its line
     */
    public List<Finding> findings(List<Problem> others) {
        YamlResource present = of(text(), path, type);
        List<Finding> findings = new ArrayList<>(
                present.faults().stream().map(Reading.Fault::finding).toList());
        if (findings.isEmpty()) {
            others.stream()
                    .filter(problem -> Objects.equals(problem.file(), path))
                    .map(present.reading::place)
                    .forEach(findings::add);
        }
        return findings.stream()
                .map(finding -> getEObject(present.getURIFragment(finding.owner())) instanceof EObject owner
                        ? new Finding(owner, finding.feature(), finding.cause())
                        : new Finding(document(), null, finding.cause()))
                .toList();
    }

    /** What could not be read from the text, and what is wrong with the document, in the order of the file. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Reading.Fault fault : faults()) {
            problems.add(problem(fault.offset(), fault.finding().cause()));
        }
        return problems;
    }

    /** The text that was read, changed only where the document now differs from it. */
    public String text() {
        // An editor asks several times after each change.
        List<String> from = new ArrayList<>(List.of(reading.text().text()));
        Layout.keys(document()).forEach(key -> from.add(Layout.flow(document(), key)));
        if (latest == null || !latest.from.equals(from)) {
            latest = new Patched(from, Patch.apply(from.getFirst(), document()));
        }
        return latest.text;
    }

    /** Reads another text into the same root object, and keeps that text's comments and layout from now on. */
    public void setBaseText(String text) {
        Document document = document();
        document.eClass().getEAllStructuralFeatures().forEach(document::eUnset);
        Form.complete(document);
        reading = new Reading(text, document);
        places = reading.places();
    }

    /** Notes the present state, and gives the action that brings it back with the very same objects, as undo needs. */
    public Runnable checkpoint() {
        Document document = document();
        Reading earlier = reading;
        Map<EObject, Reading.Place> earlierPlaces = places;
        Map<EStructuralFeature, Object> values = new HashMap<>();
        for (EStructuralFeature feature : document.eClass().getEAllStructuralFeatures()) {
            if (document.eIsSet(feature)) {
                Object value = document.eGet(feature);
                values.put(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            }
        }
        return () -> {
            document.eClass().getEAllStructuralFeatures().forEach(document::eUnset);
            values.forEach(document::eSet);
            reading = earlier;
            places = earlierPlaces;
        };
    }

    /** Writes {@link #text} atomically, in the file's own encoding if that has all its characters. */
    public void save() {
        AtomicFile.write(path, out -> doSave(out, null));
    }

    /** Saves a copy elsewhere, whose relative paths lead to the same files. */
    public void saveAs(Path target) {
        YamlResource moved = of(text(), target, type);
        moved.encoding = encoding;
        for (EObject object : moved.places.keySet()) {
            for (Key key : Form.of(object.eClass()).keys()) {
                if (key.isPath() && key.isGiven(object)) {
                    List<String> names = key.values(object).stream()
                            .map(name -> renamed((String) name, target))
                            .toList();
                    object.eSet(key.feature(), key.feature().isMany() ? names : names.getFirst());
                }
            }
        }
        moved.save();
    }

    private String renamed(String name, Path target) {
        Path file = Source.resolve(document(), name);
        return file.toString().equals(name) && file.isAbsolute() ? name : Source.relative(target, file);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        read(in.readNBytes(MOST_BYTES));
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        String text = (encoding.markLength() > 0 ? "\uFEFF" : "") + text();
        bytes = text.getBytes(
                encoding.charset().newEncoder().canEncode(text) ? encoding.charset() : StandardCharsets.UTF_8);
        out.write(bytes);
    }

    /** As last loaded or saved. */
    byte[] bytes() {
        return bytes;
    }

    Problem problem(EObject object, EStructuralFeature feature, String cause) {
        return problem(offset(object, feature), cause);
    }

    /** A resource with a copy of the document, whose parts keep their lines. */
    YamlResource copy() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        YamlResource copy = new YamlResource(path, type);
        copy.getContents().add(copier.copy(document()));
        copier.forEach((original, copied) -> copy.places.put(copied, places.get(original)));
        copy.encoding = encoding;
        copy.bytes = bytes;
        copy.reading = reading;
        return copy;
    }

    private void read(byte[] content) {
        bytes = content;
        encoding = TextEncoding.of(content);
        read(encoding.decode(content));
    }

    private void read(String text) {
        reading = new Reading(text, type);
        places = reading.places();
        getContents().add(reading.document());
    }

    private List<Reading.Fault> faults() {
        List<Reading.Fault> faults = new ArrayList<>(reading.faults());
        for (Finding finding : isBroken() ? List.<Finding>of() : Validation.of(document())) {
            if (faults.size() < 2 * MOST_PROBLEMS && !followsFromFault(finding)) {
                faults.add(new Reading.Fault(finding, offset(finding.owner(), finding.feature())));
            }
        }
        faults.sort(Comparator.comparingInt(Reading.Fault::offset));
        return faults.subList(0, Math.min(faults.size(), MOST_PROBLEMS));
    }

    /** A key that could not be read is not also reported as missing. */
    private boolean followsFromFault(Finding finding) {
        for (Reading.Fault fault : reading.faults()) {
            EStructuralFeature unread = fault.finding().feature();
            if (fault.finding().owner() == finding.owner()
                    && (unread == null || finding.feature() == null || unread == finding.feature())) {
                return true;
            }
        }
        return false;
    }

    /** Of the key, or else of the nearest thing around it that the text has. */
    private int offset(EObject object, EStructuralFeature feature) {
        Reading.Place place = places.get(object);
        if (place == null) {
            return object.eContainer() == null ? -1 : offset(object.eContainer(), object.eContainingFeature());
        }
        Node.Entry entry = place.entries().get(feature);
        return entry == null ? place.start() : entry.key().start();
    }

    private Problem problem(int offset, String cause) {
        return new Problem(path, offset < 0 ? 0 : reading.text().line(offset), cause);
    }
}
