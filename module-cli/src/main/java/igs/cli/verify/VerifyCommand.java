package igs.cli.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.Progress;
import igs.io.file.AtomicFile;
import igs.model.InvalidInputException;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Adapter;
import igs.verify.protocol.AnswerFile;
import igs.verify.protocol.Responder;
import igs.verify.report.Check;
import igs.verify.runner.Plan;
import igs.verify.runner.Selection;
import igs.verify.runner.Verification;
import igs.verify.vectors.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code igs verify}. */
@Command(
        name = "verify",
        description = {
            "Check an implementation against the test vectors, and name its mistake.",
            "Without --impl or --answers, igs checks itself. Exits with 1 if a check fails or nothing is computed."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs verify --assume classic,sum-rate --impl 'python3 examples/python/textbook_adapter.py'",
            "  igs verify --impl 'python3 examples/python/adapter.py' --junit verify.xml",
            "  igs verify --impl 'python3 my_adapter.py' --only 'rates/*' --only 'gradient/*'",
            "  igs verify --impl 'python3 my_adapter.py' --properties --seed 7",
            "  igs verify --write-requests requests.jsonl",
            "  igs verify --answers answers.jsonl"
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--impl",
            paramLabel = "COMMAND",
            description = "A shell command that reads one JSON request per line and prints one reply per line.")
    private @Nullable String adapter;

    @Option(
            names = "--assume",
            paramLabel = "LIST",
            description = "What the code takes for granted; the suite is drawn inside that setting. Words, with commas:"
                    + " ideal-iq, no-tx-noise, proper, equal-antennas, uniform-hardware, equal-users, no-floors, miso,"
                    + " siso, downlink, no-antenna-limits, an objective, or the shorthands paper and classic.")
    private List<String> assume = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "LIST",
            description = "Also check parts of the wider model: serving, distortion, limits.")
    private List<String> with = new ArrayList<>();

    @Option(names = "--write-requests", paramLabel = "FILE", description = "Only write the requests, one per line.")
    private @Nullable Path requests;

    @Option(
            names = "--answers",
            paramLabel = "FILE",
            description = "Check the replies in a file. Give the --assume, --with, --only, --skip and --seed of"
                    + " --write-requests again.")
    private @Nullable Path answers;

    @Option(names = "--only", paramLabel = "GLOB", description = "Run only ids such as 'rates/*'. May be repeated.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "GLOB", description = "Leave out ids such as 'invalid/*'. May be repeated.")
    private List<String> skip = new ArrayList<>();

    @Option(names = "--strict", description = "Fail if the implementation skips a check.")
    private boolean strict;

    @Option(names = "--properties", description = "Also run the properties, whose ids are property/NAME.")
    private boolean properties;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description =
                    "Draw fresh vectors, and the properties' examples, from a seed. Default: 0, the stored vectors.")
    private long seed = Suite.SEED;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The wait for each reply, start-up included. Default: 60, and 300 for mm-step and solve.")
    private @Nullable Double timeout;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
    private @Nullable Path junit;

    @Override
    public Integer call() {
        checkUsage();
        Plan plan = new Plan(Scope.of(assume, with), seed, new Selection(only, skip), properties, strict);
        checkSelection(plan);
        if (requests != null) {
            Suite suite = plan.suite();
            AtomicFile.write(requests, suite.requests());
            command.commandLine()
                    .getErr()
                    .println("igs: requests written: " + suite.vectors().size());
            return ExitCode.DONE;
        }
        try (AtomicFile report = junit == null ? null : AtomicFile.create(junit)) {
            Verification verification = run(plan);
            if (report != null) {
                report.append(out -> out.write(verification.junitXml().getBytes(UTF_8)));
                report.commit();
            }
            show(verification);
            return verification.passed() ? ExitCode.DONE : ExitCode.FAILED;
        }
    }

    private Verification run(Plan plan) {
        try (Responder responder = responder(plan)) {
            Suite suite = plan.suite();
            OptionalLong total = OptionalLong.of(suite.vectors().size());
            try (Progress progress = new Progress(command.commandLine().getErr(), "vectors", total)) {
                return Verification.of(plan, suite, responder, progress::step);
            }
        }
    }

    private void show(Verification verification) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(verification.json());
        } else {
            String again = adapter == null
                    ? "--write-requests requests.jsonl"
                    : "--impl '" + Check.printable(adapter).replace("'", "'\\''") + "'";
            verification.text(again).lines().forEach(out::println);
        }
        if (answers != null && !verification.hasComputed()) {
            command.commandLine()
                    .getErr()
                    .println("igs: no answer is right; were the requests written with other flags for the setting,"
                            + " the selection or the seed?");
        }
    }

    private Responder responder(Plan plan) {
        if (adapter != null) {
            return new Adapter(
                    adapter, Optional.ofNullable(timeout).map(seconds -> Duration.ofNanos((long) (seconds * 1e9))));
        }
        return answers == null
                ? new JavaResponder(Implementation.reference())
                : new AnswerFile(answers, Set.copyOf(plan.ids()));
    }

    private void checkUsage() {
        if (Stream.of(adapter, requests, answers).filter(Objects::nonNull).count() > 1) {
            throw usage("--impl, --write-requests and --answers exclude each other");
        }
        if (properties && (requests != null || answers != null)) {
            throw usage(
                    "--properties cannot go through files, because each request depends on the last reply; use --impl");
        }
        if (requests != null && (json || junit != null)) {
            throw usage("--write-requests checks nothing, so it has no report for --json or --junit");
        }
        if (adapter != null && adapter.isBlank()) {
            throw new InvalidInputException("--impl", "is empty, expected a shell command that answers the protocol");
        }
        if (timeout != null && !(timeout > 0 && Double.isFinite(timeout))) {
            throw new InvalidInputException("--timeout", "is " + timeout + ", expected a finite number of seconds > 0");
        }
        if (junit != null && answers != null) {
            AtomicFile.refuseOverwriting(junit, answers);
        }
    }

    /** A misspelt glob would otherwise leave checks out without a word. */
    private void checkSelection(Plan plan) {
        List<String> ids = only.isEmpty() ? List.of() : plan.ids();
        PrintWriter err = command.commandLine().getErr();
        for (String glob : only) {
            if (ids.stream().noneMatch(new Selection(List.of(glob), List.of()))) {
                err.println("igs: --only " + Messages.printable(glob) + " matches no id; an id is OP/NAME, as in"
                        + " rates/three-user, or property/NAME with --properties");
            }
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
