package org.haigh.report.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.haigh.report.text.Markup;

/** Fills the templates beside this class. Whatever stands in double braces is escaped. */
final class Templates {
    private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();
    /** By the name under which each is imported. */
    private static final List<Map<String, String>> MODULES = List.of(
            module("three", "three/three.module.min.js"),
            module("three/orbit", "three/OrbitControls.js"),
            module("haigh/viewer", "viewer.js"),
            module("haigh/surface", "surface.js"),
            module("haigh/bodies", "bodies.js"),
            module("haigh/picker", "picker.js"),
            module("haigh/overlay", "overlay.js"));

    private Templates() {}

    static String fill(String name, Object values) {
        return template(name).execute(values);
    }

    static byte[] encode(String name, Object values) {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        template(name).execute(values, new Utf8Writer(encoded));
        return encoded.toByteArray();
    }

    static void page(Map<String, Object> values, Writer out) throws IOException {
        Map<String, Object> all = new HashMap<>(values);
        all.putAll(Map.of(
                "style", text("report.css"),
                "script", text("page.js"),
                "modules", MODULES,
                "threeLicence", text("three/LICENSE")));
        try {
            template("report").execute(all, out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private static Template template(String name) {
        return COMPILED.computeIfAbsent(
                name,
                key -> Mustache.compiler()
                        .withEscaper(Markup::escape)
                        .emptyStringIsFalse(true)
                        // To see whether it is empty, Mustache would spell out all that a section holds.
                        .withFormatter(value -> value instanceof Map || value instanceof List ? "…" : value.toString())
                        .compile(text(key + ".mustache")));
    }

    private static Map<String, String> module(String name, String file) {
        return Map.of(
                "name",
                name,
                "code",
                Base64.getEncoder().encodeToString(text(file).getBytes(StandardCharsets.UTF_8)));
    }

    /** A checkout on Windows may have other line ends, and must give the same report. */
    private static String text(String file) {
        try (InputStream in = Templates.class.getResourceAsStream(file)) {
            return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
