package org.haigh.cli;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.haigh.base.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the RCP product, whose folder the launcher names, in a JVM of its own. */
@Command(name = "workbench", description = "Opens the desktop application.")
final class WorkbenchCommand implements Callable<Integer> {
    /** In megabytes. Below it, the young generation of workbench.options would leave too little room for the model. */
    private static final int SMALL_HEAP = 3600;

    private static final Pattern COLLECTOR = Pattern.compile("\\+Use\\w+GC");

    @Parameters(paramLabel = "FILE", description = "Studies or solver exports to open.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Where the layout, the recent files and the log are kept (default: ~/.haigh/workspace).")
    private Path workspace;

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw new InputException(file, "no such file");
            }
        }
        Process workbench = new ProcessBuilder(command()).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
        int status = workbench.waitFor();
        return status == ExitCode.MET || status == ExitCode.BAD_INPUT ? status : ExitCode.FAULT;
    }

    private List<String> command() throws IOException {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "--enable-native-access=ALL-UNNAMED",
                "-Dhaigh.examples=" + System.getProperty("haigh.examples", "examples")));
        String tuning = System.getProperty("haigh.tuning");
        if (tuning != null) {
            command.add("@" + tuning);
        }
        if (ModuleFinder.ofSystem().find("jdk.incubator.vector").isPresent()) {
            command.add("--add-modules=jdk.incubator.vector");
        }
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        String chosen = System.getenv().getOrDefault("HAIGH_JAVA_OPTS", "").strip();
        if (tuning != null
                && !COLLECTOR
                        .matcher(chosen + System.getenv("JAVA_TOOL_OPTIONS"))
                        .find()) {
            command.add("@" + Path.of(tuning).resolveSibling("workbench.options"));
            if (megabytes < SMALL_HEAP) {
                command.add("-Xmn" + megabytes / 6 + "m");
            }
        }
        if (!chosen.isEmpty()) {
            command.addAll(List.of(chosen.split("\\s+")));
        }
        command.addAll(List.of("-jar", equinoxLauncher().toString()));
        if (workspace != null) {
            command.addAll(List.of("-data", workspace.toAbsolutePath().toString()));
        }
        files.forEach(file -> command.add(file.toAbsolutePath().toString()));
        return command;
    }

    private static Path equinoxLauncher() throws IOException {
        String product = System.getProperty("haigh.workbench");
        if (product == null || !Files.isDirectory(Path.of(product, "plugins"))) {
            throw new InputException("this installation has no workbench; start it with the haigh script");
        }
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(Path.of(product, "plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return jars.iterator().next();
        }
    }
}
