package org.windlass.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Whatever happens, it ends with one of the documented exit codes and without a stack trace. */
@Command(
        name = "windlass",
        description = "Designs the collector network of a wind farm at the lowest lifetime cost.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            OptimizeCommand.class,
            EvaluateCommand.class,
            CheckCommand.class,
            FormatCommand.class,
            CompareCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            SolversCommand.class,
            IdeCommand.class,
            LspCommand.class,
            TestCommand.class,
            CompletionCommand.class,
            HelpCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done.",
            "1:The design has errors, or the layout has violations.",
            "2:Wrong usage.",
            "3:No feasible layout exists.",
            "4:No layout was found in the time given."
        },
        footerHeading = BaseCommand.EXAMPLE,
        footer = {"  windlass optimize examples/wf-s3.windfarm", "  windlass optimize --help"})
public final class Main {
    private static final String DEBUG = "WINDLASS_DEBUG";

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        PrintWriter err = StandardStreams.errors();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(failure, err));
        System.exit(run(StandardStreams.claimOutput(arguments), err, arguments));
    }

    /** Runs one command, and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int code;
        try {
            code = new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setUsageHelpWidth(100)
                    .setParameterExceptionHandler((failure, given) -> reportUsage(failure, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(arguments);
        } catch (VirtualMachineError | LinkageError | AssertionError failure) {
            code = report(failure, err);
        }
        if (out.checkError()) {
            err.println("error: the output could not be written in full. Check where it goes, and the free space.");
            code = Math.max(code, ExitCode.ERRORS);
        }
        err.flush();
        return code;
    }

    private static int reportUsage(ParameterException failure, PrintWriter err) {
        CommandLine command = failure.getCommandLine();
        if (command.getParent() == null && !(failure instanceof UnmatchedArgumentException)) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        err.println("error: " + failure.getMessage().replaceFirst("^Error: ", ""));
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof Failure known) {
            if (known.getMessage() != null) {
                err.println("error: " + known.getMessage());
            }
            return known.exitCode();
        }
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("error: Java ran out of memory. Give it more, as with WINDLASS_JAVA_OPTS=-Xmx8g.");
        } else if (System.getenv(DEBUG) != null) {
            failure.printStackTrace(err);
        } else {
            err.println("error: Windlass failed unexpectedly: "
                    + Objects.requireNonNullElse(
                            failure.getMessage(), failure.getClass().getSimpleName())
                    + ". Please report this with the input; " + DEBUG + "=1 shows where it happened.");
        }
        return ExitCode.ERRORS;
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Windlass " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
