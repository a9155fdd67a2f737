package igs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.cli.audit.AuditCommand;
import igs.cli.bound.BoundCommand;
import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.StandardInput;
import igs.cli.console.StandardOutput;
import igs.cli.options.Arguments;
import igs.cli.scenario.ExportCommand;
import igs.cli.scenario.GenerateCommand;
import igs.cli.serve.Commands;
import igs.cli.serve.ServeCommand;
import igs.cli.solve.SolveCommand;
import igs.cli.study.FiguresCommand;
import igs.cli.study.MergeCommand;
import igs.cli.study.RegionCommand;
import igs.cli.study.SweepCommand;
import igs.cli.verify.VectorsCommand;
import igs.cli.verify.VerifyCommand;
import igs.model.InvalidInputException;
import igs.optim.BackendException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code igs} command: picks the subcommand, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "igs",
        synopsisSubcommandLabel = "COMMAND",
        description = "Improper Gaussian signaling in K-user MIMO interference channels with hardware impairments:"
                + " a reference solver and a verification suite.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done: every solution is feasible, every check passed",
            "1:a check failed, or no feasible point was found",
            "2:bad usage or input",
            "3:a fault of the program itself, or of the JVM"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs solve examples/three-user.json",
            "  igs generate --users 4 --tx-antennas 2 --rx-antennas 2 --count 100 | igs solve -",
            "  igs verify --impl 'python3 my_adapter.py'",
            "  igs solve --help"
        })
public final class Main implements StandardInput, Commands {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            GenerateCommand.class,
            AuditCommand.class,
            BoundCommand.class,
            VerifyCommand.class,
            VectorsCommand.class,
            SweepCommand.class,
            MergeCommand.class,
            FiguresCommand.class,
            RegionCommand.class,
            ExportCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    private static final int HELP_WIDTH = 100;

    private final InputStream in;

    private Main(InputStream in) {
        this.in = in;
    }

    /** Runs one command and exits. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // picocli otherwise loads the date, time and SQL classes, which no option needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        // Digits and the case of letters are the same everywhere, also in what libraries write.
        Locale.setDefault(Locale.ROOT);
        Launcher.whenKilled(() -> System.exit(ExitCode.FAULT));
        int code = run(
                args,
                System.in,
                new PrintWriter(new StandardOutput(), true, UTF_8),
                new PrintWriter(System.err, true, UTF_8));
        System.exit(Launcher.status(code));
    }

    /** Runs one command on the given streams and returns its {@link ExitCode}. */
    static int run(String[] args, InputStream in, PrintWriter out, PrintWriter err) {
        if (args.length > 0 && args[0].equals("help")) {
            return run(args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"}, in, out, err);
        }
        return run(() -> commandLine(in, needed(args)), args, out, err);
    }

    private static int run(Supplier<CommandLine> parser, String[] args, PrintWriter out, PrintWriter err) {
        try {
            CommandLine line = parser.get().setOut(out).setErr(err);
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
                line.usage(err);
                return ExitCode.BAD_INPUT;
            }
            int code = line.getExecutionStrategy().execute(parsed);
            out.flush();
            return code;
        } catch (CommandLine.ExecutionException e) {
            return report(e.getCause() == null ? e : e.getCause(), err);
        } catch (RuntimeException | Error e) {
            return report(e, err);
        } finally {
            err.flush();
        }
    }

    @Override
    public InputStream in() {
        return in;
    }

    @Override
    public CommandLine parser(String command) {
        return commandLine(InputStream.nullInputStream(), needed(new String[] {command}));
    }

    @Override
    public int execute(CommandLine parser, String[] args, PrintWriter out, PrintWriter err) {
        return run(() -> parser, args, out, err);
    }

    /** Returns the parser of every command. */
    static CommandLine commandLine() {
        return commandLine(InputStream.nullInputStream(), COMMANDS);
    }

    /** Building the parsers of the commands that are not run would take longer than a solve. */
    private static List<Class<?>> needed(String[] args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static CommandLine commandLine(InputStream in, List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main(in));
        commands.forEach(line::addSubcommand);
        offerHelp(line);
        line.getSubcommands().values().forEach(Main::offerHelp);
        return Arguments.register(line)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    private static void offerHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec().versionProvider(new Version());
        if (!spec.mixinStandardHelpOptions()) {
            spec.mixinStandardHelpOptions(true);
        }
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    }

    private static int report(Throwable fault, PrintWriter err) {
        // A library may have wrapped it. This comes first, since no further class may fit in memory.
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return reportMemory(String.valueOf(cause.getMessage()), err);
            }
        }
        String message = "igs: " + Messages.printable(String.valueOf(fault.getMessage()));
        if (fault instanceof ParameterException usage) {
            err.println(message);
            UnmatchedArgumentException.printSuggestions(usage, err);
            err.println("Try '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitCode.BAD_INPUT;
        } else if (fault instanceof InvalidInputException) {
            err.println(message);
            return ExitCode.BAD_INPUT;
        } else if (fault instanceof BackendException) {
            err.println(message);
            return ExitCode.FAILED;
        }
        err.println("igs: " + Messages.FAULT);
        fault.printStackTrace(err);
        return ExitCode.FAULT;
    }

    private static int reportMemory(String what, PrintWriter err) {
        if (what.contains("native thread") || what.contains("Metaspace") || what.contains("class space")) {
            err.println("igs: " + what
                    + "; this is a limit of the machine or the JVM: see ulimit -u, ulimit -v and JAVA_OPTS");
            return ExitCode.FAULT;
        }
        err.println("igs: the input needs more than the "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB of the Java heap; use fewer --threads, or raise the limit, as with JAVA_OPTS=-Xmx4g");
        return ExitCode.BAD_INPUT;
    }
}
