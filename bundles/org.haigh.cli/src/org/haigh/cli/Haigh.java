package org.haigh.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.haigh.base.Product;
import org.haigh.base.work.Work;
import org.haigh.cli.assess.AssessCommand;
import org.haigh.cli.assess.ExplainCommand;
import org.haigh.cli.assess.MergeCommand;
import org.haigh.cli.inspect.InspectCommand;
import org.haigh.model.HaighPackage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output; progress, warnings and errors to standard error. */
@Command(
        name = "haigh",
        version = "haigh " + Product.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 110,
        description = "Fatigue safety factors and lives from finite-element stresses.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:requirements met", "1:not met", "2:bad input or usage", "3:a fault in Haigh"})
public final class Haigh {
    private Haigh() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command and returns its {@link ExitCode}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            // On another core while the options are read, but done before any command: EMF cannot start on two threads.
            Supplier<List<Object>> started = Work.quiet().meanwhile(() -> args.length > 1 ? slowToStart() : List.of());
            CommandLine line = new CommandLine(new Haigh());
            commandsFor(args).forEach(line::addSubcommand);
            started.get();
            return line.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(Haigh::misuse)
                    .setExecutionExceptionHandler(
                            (cause, command, parsed) -> Failure.of(cause).print(err))
                    .execute(args);
        } catch (RuntimeException | Error e) {
            return Failure.of(e).print(err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** What most commands need, and whose classes take long to initialise. */
    private static List<Object> slowToStart() {
        return List.of(HaighPackage.eINSTANCE, BigDecimal.ONE);
    }

    /** Reading the options of every command would take a quarter of a second, so only those in question are read. */
    private static List<Class<?>> commandsFor(String[] args) {
        String first = args.length == 0 ? "" : args[0];
        if (args.length == 1 && first.equals("--version")) {
            return List.of();
        }
        return commands().stream()
                .filter(command -> command != CommandLine.HelpCommand.class)
                .filter(command -> command.getAnnotation(Command.class).name().equals(first))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(commands());
    }

    private static List<Class<?>> commands() {
        return List.of(
                AssessCommand.class,
                InspectCommand.class,
                ExplainCommand.class,
                CalcCommand.class,
                InitCommand.class,
                MaterialsCommand.class,
                MergeCommand.class,
                CompareCommand.class,
                AccuracyCommand.class,
                WorkbenchCommand.class,
                CommandLine.HelpCommand.class);
    }

    private static int misuse(ParameterException misuse, String[] args) {
        CommandLine command = misuse.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
            return ExitCode.BAD_INPUT;
        }
        new Failure(ExitCode.BAD_INPUT, misuse.getMessage()).print(err);
        if (command.getCommand() instanceof AssessCommand || command.getCommand() instanceof MergeCommand) {
            AssessCommand.recordMisuse(Arrays.copyOfRange(args, 1, args.length), misuse.getMessage(), err);
        }
        UnmatchedArgumentException.printSuggestions(misuse, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }
}
