package org.haigh.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haigh.base.input.Problem;
import org.haigh.base.units.Unit;
import org.haigh.model.Component;
import org.haigh.model.Finish;
import org.haigh.model.HaighFactory;
import org.haigh.model.HaighPackage.Literals;
import org.haigh.model.Study;
import org.haigh.model.check.Finding;
import org.haigh.model.schema.Form;
import org.haigh.model.schema.Key;
import org.haigh.model.schema.Values;
import org.haigh.model.value.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final List<String> TYPED =
            List.of("2", "60", "3 ksi", "5 km", "2, 4", "a: b # c", "null", "- x", "é\"\\", "🔩");

    private final Study study = Studies.parse(Fixture.TEXT, Fixture.PATH);

    @Test
    void aChangedValueChangesNothingElse() {
        study.getMaterials().getLast().setUltimate(Quantity.of(700, Unit.MPA));
        assertEquals(Fixture.with("ultimate: 100", "ultimate: 700 MPa"), Source.text(study));
    }

    @Test
    void aNewKeyGoesWhereTheSchemaHasIt() {
        study.getComponents().getLast().setFinish(Finish.HOT_ROLLED);
        study.getRequire().setAllowYield(true);
        assertEquals(
                Fixture.with("16]]}\n", "16]]}\n    finish: hot-rolled\n").replace("1.5}", "1.5, allow-yield: true}"),
                Source.text(study));
    }

    @Test
    void commentsGoWithTheirItem() {
        study.getLoading().removeFirst();
        assertEquals(
                Fixture.with("  - {result: bending, min: -1, max: 1}            # it turns\n", ""), Source.text(study));
        study.getComponents().move(0, 1);
        assertTrue(Source.text(study).contains("holds\n  - name: keyway                      # milled\n"));
    }

    @Test
    void aNewComponentIsABlock() {
        Component hole = HaighFactory.eINSTANCE.createComponent();
        hole.setName("hole, left");
        hole.setMaterial("tested");
        hole.setNodes(HaighFactory.eINSTANCE.createNodeSelection());
        hole.getNodes().getIds().addAll(List.of(7, 8));
        study.getComponents().add(hole);
        assertEquals(
                Fixture.with(
                        "exclude:",
                        "  - name: \"hole, left\"\n    material: tested\n    nodes: {ids: [7, 8]}\nexclude:"),
                Source.text(study));
    }

    @Test
    void theTextFollowsEachChangeOfTheDocumentOrOfItsComments() {
        YamlResource resource = (YamlResource) study.eResource();
        assertEquals(Fixture.TEXT, resource.text());
        study.getComponents().getFirst().setName("axle");
        assertEquals(Fixture.with("name: shaft", "name: axle"), resource.text());
        study.getComponents().getFirst().setName("shaft");
        assertEquals(Fixture.TEXT, resource.text());
        resource.setBaseText("# checked\n" + Fixture.TEXT);
        assertEquals("# checked\n" + Fixture.TEXT, resource.text());
    }

    @Test
    void aMistakeInTheFileOutlivesAnEdit() {
        String text = Fixture.with("finish: machined", "finnish: machined");
        YamlResource resource = YamlResource.of(text, Fixture.PATH, Literals.STUDY);
        resource.document().setTitle("Axle");
        assertEquals(text.replace("Drive shaft", "Axle"), resource.text());
    }

    @Test
    void anAliasKeepsItsValueWhenItsAnchorChanges() {
        String text = Fixture.with("file: shaft.frd, step: 2", "file: &f shaft.frd, step: 2")
                .replace("file: shaft.frd", "file: *f");
        Study aliased = Studies.parse(text, Fixture.PATH);
        aliased.result("bending").setFile("other.frd");
        assertEquals(Fixture.with("shaft.frd, step: 2", "other.frd, step: 2"), Source.text(aliased));
    }

    @Test
    void aCopyElsewhereNamesTheSameFiles(@TempDir Path folder) throws IOException {
        YamlResource.of(Fixture.TEXT, folder.resolve("a.yaml"), Literals.STUDY).saveAs(folder.resolve("sub/b.yaml"));
        assertEquals(Fixture.TEXT.replace(": shaft.", ": ../shaft."), Files.readString(folder.resolve("sub/b.yaml")));
    }

    @Test
    void findingsFollowTheEdits() {
        YamlResource resource = YamlResource.of(Fixture.with("machined", "milled"), Fixture.PATH, Literals.STUDY);
        Component shaft = ((Study) resource.document()).getComponents().getFirst();
        assertEquals(shaft, resource.findings(List.of()).getFirst().owner());
        shaft.setFinish(Finish.GROUND);
        assertEquals(
                List.of(new Finding(shaft, Literals.PART__TEMPERATURE, "too hot")),
                resource.findings(List.of(new Problem(Fixture.PATH, 25, "too hot"))));
    }

    @Test
    void aCheckpointBringsBackTheSameObjectsAndText() {
        YamlResource resource = (YamlResource) study.eResource();
        Component shaft = study.getComponents().getFirst();
        Runnable back = resource.checkpoint();
        resource.setBaseText("title: other");
        assertEquals(List.of(), study.getComponents());
        back.run();
        assertEquals(shaft, study.getComponents().getFirst());
        assertEquals(Fixture.TEXT, resource.text());
    }

    @Test
    void aStudyFromMemoryReadsBack() {
        assertTrue(EcoreUtil.equals(study, Studies.parse(Source.text(EcoreUtil.copy(study)), Fixture.PATH)));
    }

    @Test
    void anyEditsReadBackWithTheLayoutKept() {
        Random random = new Random(11);
        for (int round = 0; round < 300; round++) {
            Study edited = Studies.parse(Fixture.TEXT + "\n# the  end", Fixture.PATH);
            for (int edit = 0; edit < 8; edit++) {
                edit(edited, random);
            }
            String text = Source.text(edited);
            assertEquals(
                    Layout.document(edited),
                    Layout.document(YamlResource.of(text, null, Literals.STUDY).document()),
                    text);
            assertTrue(text.endsWith("\n\n# the  end"), text);
        }
    }

    private static void edit(Study study, Random random) {
        List<EObject> objects = new ArrayList<>(List.of(study));
        study.eAllContents().forEachRemaining(objects::add);
        EObject owner = objects.get(random.nextInt(objects.size()));
        List<Key> keys = Form.of(owner.eClass()).keys();
        Key key = keys.get(random.nextInt(keys.size()));
        if (key.isAlwaysThere() || key.feature() == Literals.DOCUMENT__FORMAT) {
            return;
        }
        Object value = key.isGroup() ? key.form().create() : value(owner, key, random);
        if (key.feature().isMany()) {
            List<Object> items = new ArrayList<>(key.values(owner));
            if (!items.isEmpty() && random.nextBoolean()) {
                Object taken = items.remove(random.nextInt(items.size()));
                value = random.nextBoolean() ? taken : null;
            }
            if (value != null) {
                items.add(random.nextInt(items.size() + 1), value);
            }
            owner.eSet(key.feature(), items);
        } else if (value == null
                || random.nextInt(3) == 0 && !Form.of(owner.eClass()).isTuple()) {
            owner.eUnset(key.feature());
        } else {
            owner.eSet(key.feature(), value);
        }
    }

    private static Object value(EObject owner, Key key, Random random) {
        List<String> texts = Values.choices(key).isEmpty() ? TYPED : Values.choices(key);
        try {
            return Values.parse(key, owner, texts.get(random.nextInt(texts.size())));
        } catch (IllegalArgumentException e) {
            return value(owner, key, random);
        }
    }
}
