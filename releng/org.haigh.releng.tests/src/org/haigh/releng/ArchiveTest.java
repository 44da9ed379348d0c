package org.haigh.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.haigh.releng.Program.Ended;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive for Linux is run; those for the other systems are looked into. */
class ArchiveTest {
    @TempDir
    static Path temp;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Project.unpack(temp.resolve("Program Files"));
    }

    @ParameterizedTest
    @CsvSource({"shaft/shaft,0", "bracket/bracket,1", "road-load/lug,0"})
    void assessesItsExamples(String example, int status) throws Exception {
        Path out = temp.resolve(example);
        Ended run = haigh(Map.of(), "assess", home.resolve("examples/" + example + ".haigh.yaml"), "--out", out)
                .expect(status);
        assertFalse(run.err().contains("WARNING: "), run.err());
        for (String file :
                List.of("summary.json", "nodes.csv", "junit.xml", "result.vtu", "safety.png", "report.html")) {
            assertTrue(Files.size(out.resolve(file)) > 0, file);
        }
    }

    @Test
    void loadsTheVectorApiAndSharedClasses() throws Exception {
        // The example's own history is too short to repay the Vector API.
        Path example = home.resolve("examples/road-load");
        Path folder = Files.createDirectory(temp.resolve("long road"));
        Path study = Files.copy(example.resolve("lug.haigh.yaml"), folder.resolve("lug.haigh.yaml"));
        Files.copy(example.resolve("lug.frd"), folder.resolve("lug.frd"));
        Files.write(
                folder.resolve("road.csv"),
                IntStream.rangeClosed(0, 12_000)
                        .mapToObj(row -> row == 0 ? "Fx,Fy,Fz" : row % 7 + "00," + row % 11 + "00," + row % 5 + "00")
                        .toList());
        String loaded = haigh(
                        Map.of("HAIGH_JAVA_OPTS", "-Xlog:class+load,module+load"),
                        "assess",
                        study,
                        "--write",
                        "summary")
                .expect(0)
                .out();
        assertTrue(loaded.contains("jdk.incubator.vector location"));
        assertTrue(loaded.contains("org.haigh.cli.Haigh source: shared objects file"));
    }

    @Test
    void makesNoClassDataInACiJob() throws Exception {
        Path cache = temp.resolve("cache of a CI job");
        Map<String, String> environment = Map.of("CI", "true", "XDG_CACHE_HOME", cache.toString());
        Path study = home.resolve("examples/shaft/shaft.haigh.yaml");
        Program.run(temp, environment, home.resolve("haigh"), "assess", study, "--write", "summary")
                .expect(0);
        assertFalse(Files.exists(cache));
    }

    @ParameterizedTest
    @CsvSource({"SLURM_MEM_PER_NODE,1024,768", "SLURM_MEM_PER_CPU,256,384", "HAIGH_JAVA_OPTS,-Xmx256m -XX:+UseG1GC,256"
    })
    void fitsTheHeap(String variable, String value, long megabytes) throws Exception {
        Map<String, String> environment =
                Map.of(variable, value, "SLURM_CPUS_ON_NODE", "2", "JAVA_TOOL_OPTIONS", "-XX:+PrintCommandLineFlags");
        haigh(environment, "--version").expect(0).saying("-XX:MaxHeapSize=" + (megabytes << 20) + " ");
    }

    @Test
    void opensAFileWithAnAccentInThePlainLocale() throws Exception {
        // The shell spells the name, since this JVM may itself be in the plain locale.
        String script = """
            name=$(printf 'Tr\\303\\244ger.frd'); cp "$0/examples/plate/plate.frd" "$name"
            "$0/haigh" inspect "$name"; status=$?; rm "$name"; exit $status\
            """;
        Program.run(temp, Map.of("LC_ALL", "C"), "sh", "-c", script, home).expect(0);
    }

    @Test
    void takesAReaderFromAnotherJar() throws Exception {
        Path plugin = temp.resolve("my plugin");
        Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.haigh.importer.FormatReader"), "Greeter");
        Path source = Files.writeString(plugin.resolve("Greeter.java"), """
            import org.haigh.importer.*;
            public class Greeter implements FormatReader {
                public boolean recognises(FileHead head) { return true; }
                public Export open(FileHead head, ReadOptions options, org.haigh.base.work.Work work) {
                    throw new org.haigh.base.input.InputException("the plug-in was asked");
                }
            }\
            """);
        Path jar = temp.resolve("my plugin.jar");
        tool("javac", "-cp", home.resolve("lib/haigh.jar").toString(), source.toString());
        tool("jar", "-cf", jar.toString(), "-C", plugin.toString(), ".");
        haigh(Map.of("HAIGH_PLUGINS", jar.toString()), "inspect", source)
                .expect(2)
                .saying("the plug-in was asked");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void opensTheWorkbench() throws Exception {
        WorkbenchWindow.assertOpens(temp, home.resolve("haigh-workbench"));
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz,haigh,haigh-workbench,gtk.linux.x86_64",
        "macos-aarch64.tar.gz,haigh,haigh-workbench.command,cocoa.macosx.aarch64",
        "windows-x86_64.zip,haigh.cmd,haigh-workbench.cmd,win32.win32.x86_64"
    })
    void holdsItsOwnSystemsPartsAndTheirNotices(String system, String launcher, String clickable, String swt)
            throws Exception {
        List<String> names = names(Project.archive(system));
        for (String needed : List.of(
                launcher,
                clickable,
                "licenses/three/LICENSE",
                "lib/haigh.jar",
                "examples/shaft/shaft.frd",
                "THIRD-PARTY.md",
                "workbench/configuration/config.ini")) {
            assertTrue(names.contains(needed), needed);
        }
        List<String> bundles = names.stream()
                .filter(name -> name.startsWith("workbench/plugins/") && name.contains("_"))
                .map(name -> name.split("/")[2].replaceFirst("_\\d+\\.\\d.*", ""))
                .distinct()
                .toList();
        assertEquals(
                List.of("org.eclipse.swt." + swt),
                bundles.stream()
                        .filter(name -> name.matches("org.eclipse.swt.(gtk|cocoa|win32).*"))
                        .toList());
        List<String> noticed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(home.resolve("THIRD-PARTY.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertEquals(
                List.of(),
                bundles.stream()
                        .filter(name -> !name.startsWith("org.haigh")
                                && noticed.stream().noneMatch(name::startsWith))
                        .toList());
    }

    private static List<String> names(Path archive) throws Exception {
        List<String> names;
        if (archive.toString().endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                names = zip.stream().map(ZipEntry::getName).toList();
            }
        } else {
            names = Program.run(temp, "tar", "-tzf", archive)
                    .expect(0)
                    .out()
                    .lines()
                    .toList();
        }
        return names.stream().map(name -> name.substring(name.indexOf('/') + 1)).toList();
    }

    private static void tool(String name, String... args) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args));
    }

    private static Ended haigh(Map<String, String> more, Object... args) throws Exception {
        Map<String, String> environment = new HashMap<>(more);
        environment.put("XDG_CACHE_HOME", temp.resolve("cache").toString());
        return Program.run(
                temp,
                environment,
                Stream.concat(Stream.of(home.resolve("haigh")), Stream.of(args)).toArray());
    }
}
