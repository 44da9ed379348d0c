package org.haigh.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haigh.assessment.result.Assessment;
import org.haigh.assessment.result.Field;
import org.haigh.assessment.result.HotSpot;
import org.haigh.core.check.Status;
import org.haigh.mesh.surface.Vector;
import org.haigh.report.colour.ColourScale;
import org.haigh.report.colour.ColourScales;
import org.haigh.report.colour.Rgb;
import org.haigh.report.colour.Theme;
import org.haigh.report.picture.Illustrator;
import org.haigh.report.render.Camera;
import org.haigh.report.render.Contour;
import org.haigh.report.render.Facets;
import org.haigh.report.render.Marker;
import org.haigh.report.render.Shape;
import org.haigh.report.render.Thinning;
import org.haigh.report.render.View;

/** What the page's 3-D view shows: the surface with its fields as packed arrays, and all else as JSON. */
final class Scene {
    /** At 88 bytes a vertex with its triangles, this is 15 MB of Base64 even if nothing deflates. */
    private static final int MOST_VERTICES = 128_000;

    private static final int DETAILED_SPOTS = 10;

    private final Assessment assessment;
    private final Shape shape;
    private final Facets facets;
    private final List<ColourScale> scales;
    private final PackedArrays arrays = new PackedArrays();
    private final byte[] packed;

    Scene(Assessment assessment, Illustrator pictures) {
        this.assessment = assessment;
        shape = pictures.shape();
        int[] spots = assessment.hotSpots().stream()
                .limit(DETAILED_SPOTS)
                .mapToInt(HotSpot::node)
                .toArray();
        facets = Thinning.within(MOST_VERTICES, shape, pictures.contour(), spots);
        Stream<ColourScale> others = Stream.of(Field.SAFETY, Field.LIFE, Field.DAMAGE, Field.MEAN, Field.ALTERNATING)
                .filter(field ->
                        field != assessment.ranking() && assessment.nodes().has(field))
                .map(field -> ColourScales.of(assessment, field));
        scales = Stream.concat(Stream.of(pictures.contour().scale()), others).toList();
        addGeometry();
        scales.forEach(this::addField);
        packed = arrays.base64();
    }

    byte[] packed() {
        return packed;
    }

    boolean isThinned() {
        return facets != shape.facets();
    }

    /** @param closeUps of the hot spots that can be flown to */
    String describe(View overview, List<View> closeUps) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeFieldName("arrays");
            arrays.describe(json);
            json.writeNumberField("diameter", shape.diameter());
            json.writeNumberField("pointRadius", shape.pointRadius(facets.points().length));
            json.writeBooleanField("schematic", shape.isSchematic());
            json.writeNumberField("marked", overview.markers().size());
            strings(json, "components", assessment.nodes().components().stream());
            strings(json, "states", Stream.of(Status.values()).map(Status::toString));
            blanks(json);
            view(json, "overview", overview);
            json.writeArrayFieldStart("fields");
            for (ColourScale scale : scales) {
                field(json, scale);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("spots");
            for (View closeUp : closeUps) {
                spot(json, closeUp);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString();
    }

    private void addGeometry() {
        int[] nodes = facets.nodes();
        arrays.addFloats("positions", facets.positions().length, i -> facets.positions()[i]);
        arrays.addInts("normals", nodes.length, this::packedNormal);
        arrays.addInts("ids", nodes.length, vertex -> assessment.mesh().nodes().id(nodes[vertex]));
        arrays.addInts(
                "kinds",
                nodes.length,
                vertex -> assessment.nodes().componentIndex(nodes[vertex]) << 8
                        | assessment.nodes().status(nodes[vertex]).ordinal());
        arrays.add("triangles", facets.triangles());
        arrays.add("outlines", facets.outlines());
        arrays.add("beams", facets.beams());
        arrays.add("points", facets.points());
    }

    private int packedNormal(int vertex) {
        float[] normals = facets.normals();
        return signedByte(normals[3 * vertex])
                | signedByte(normals[3 * vertex + 1]) << 8
                | signedByte(normals[3 * vertex + 2]) << 16;
    }

    private static int signedByte(float component) {
        return Math.round(127 * component) & 0xff;
    }

    private void addField(ColourScale scale) {
        Field field = scale.field();
        IntToDoubleFunction severity = Contour.severities(assessment, scale);
        int[] nodes = facets.nodes();
        arrays.addFloats(field.column() + " severity", nodes.length, vertex -> severity.applyAsDouble(nodes[vertex]));
        arrays.addFloats(field.column(), nodes.length, vertex -> {
            double value = assessment
                    .basis()
                    .units()
                    .convert(assessment.nodes().value(field, nodes[vertex]), field.dimension());
            // Down, so that neither a factor just short of the requirement nor a long life is rounded up to more.
            return (float) value > value ? Math.nextDown((float) value) : value;
        });
    }

    private static void blanks(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("blanks");
        json.writeNumberField("noData", Contour.NO_DATA);
        json.writeNumberField("excluded", Contour.EXCLUDED);
        strings(
                json,
                "colours",
                IntStream.of(Theme.NO_DATA, Theme.NO_DATA_STRIPE, Theme.EXCLUDED)
                        .mapToObj(Rgb::css));
        json.writeEndObject();
    }

    private static void field(JsonGenerator json, ColourScale scale) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", scale.field().column());
        json.writeStringField("title", scale.field().title());
        json.writeStringField("unit", scale.unit());
        json.writeBooleanField("unbounded", scale.hasUnboundedBand());
        json.writeNumberField("required", scale.requiredEdge());
        strings(
                json,
                "colours",
                IntStream.range(0, scale.bandCount()).map(scale::colour).mapToObj(Rgb::css));
        strings(json, "labels", IntStream.range(0, scale.bandCount() - 1).mapToObj(scale::label));
        json.writeArrayFieldStart("ceilings");
        for (float ceiling : scale.ceilings()) {
            json.writeNumber((double) ceiling);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void spot(JsonGenerator json, View closeUp) throws IOException {
        Marker marker = closeUp.markers().getFirst();
        json.writeStartObject();
        json.writeNumberField("rank", marker.rank());
        json.writeStringField("text", marker.text());
        json.writeBooleanField("failing", marker.failing());
        if (shape.position(marker.node()).isFinite()) {
            view(json, "view", closeUp);
        }
        json.writeEndObject();
    }

    private void view(JsonGenerator json, String name, View view) throws IOException {
        Camera camera = view.camera();
        json.writeObjectFieldStart(name);
        vector(json, "target", camera.target().minus(shape.centre()));
        vector(json, "towards", camera.towards());
        vector(json, "up", camera.up());
        json.writeNumberField("span", camera.span());
        json.writeBooleanField("cut", view.section() != null);
        json.writeEndObject();
    }

    private static void vector(JsonGenerator json, String name, Vector vector) throws IOException {
        json.writeFieldName(name);
        json.writeArray(new double[] {vector.x(), vector.y(), vector.z()}, 0, 3);
    }

    private static void strings(JsonGenerator json, String name, Stream<String> words) throws IOException {
        String[] all = words.toArray(String[]::new);
        json.writeFieldName(name);
        json.writeArray(all, 0, all.length);
    }
}
