import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Makes the command line's one jar: {@code java MergeJars.java OUT VERSION BUNDLE CLASS_PATH}.
 *
 * <p>Eclipse's jars are signed, and the JVM neither shares their classes nor loads them without checking the
 * signature. Merging drops the signatures and keeps each library's licence.
 */
public final class MergeJars {
    private static final Pattern EQUINOX =
            Pattern.compile("(osgi\\.annotation|org\\.(osgi|apache\\.felix|eclipse\\.(osgi|equinox|core)))\\b.*");
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(META-INF/)?[^/]*(licen[sc]e|notice|copying|about\\.html)[^/]*");
    private static final Pattern JOINED = Pattern.compile("META-INF/services/.*|plugin\\.properties");
    private static final Pattern OLD_CLASS = Pattern.compile("picocli/.*\\.class");
    private static final Pattern DROPPED =
            Pattern.compile(".*/|.*module-info\\.class|[^/]*|META-INF/(?!versions/).*|OSGI-INF/.*");

    private final Map<String, ByteArrayOutputStream> entries = new TreeMap<>();

    private MergeJars() {}

    public static void main(String[] args) throws IOException {
        MergeJars merged = new MergeJars();
        merged.add(Path.of(args[2]));
        for (String name : args[3].split(File.pathSeparator)) {
            Path jar = Path.of(name);
            if (Files.isRegularFile(jar)
                    && !EQUINOX.matcher(jar.getFileName().toString()).matches()) {
                merged.add(jar);
            }
        }
        merged.write(Path.of(args[0]), args[1]);
    }

    private void add(Path jar) throws IOException {
        String licences = "META-INF/licenses/" + jar.getFileName().toString().replaceAll("\\.jar$", "/");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                byte[] bytes = zip.getInputStream(entry).readAllBytes();
                if (LEGAL.matcher(name).matches()) {
                    content(licences + name.replace("META-INF/", "")).write(bytes);
                } else if (JOINED.matcher(name).matches() && !entry.isDirectory()) {
                    content(name).write(bytes);
                    content(name).write('\n');
                } else if (!DROPPED.matcher(name).matches()) {
                    if (entries.containsKey(name)) {
                        throw new IOException(name + " stands in " + jar + " and in another jar");
                    }
                    content(name).write(OLD_CLASS.matcher(name).matches() ? withStackMaps(bytes) : bytes);
                }
            }
        }
    }

    /** The JVM keeps no class data for the format of Java 5, which lacks stack maps. The code stays as it is. */
    private static byte[] withStackMaps(byte[] old) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        ClassVisitor upgrade = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public void visit(int version, int access, String name, String signature, String parent, String[] faces) {
                super.visit(Opcodes.V1_7, access, name, signature, parent, faces);
            }
        };
        new ClassReader(old).accept(upgrade, 0);
        return writer.toByteArray();
    }

    private ByteArrayOutputStream content(String name) {
        return entries.computeIfAbsent(name, key -> new ByteArrayOutputStream());
    }

    private void write(Path target, String version) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Main-Class", "org.haigh.cli.start.Main");
        headers.putValue("Implementation-Version", version);
        headers.putValue("Multi-Release", "true");
        headers.putValue("Add-Exports", "java.base/jdk.internal.module");
        headers.putValue("Enable-Native-Access", "ALL-UNNAMED");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(target), manifest)) {
            for (var entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                entry.getValue().writeTo(out);
            }
        }
    }
}
