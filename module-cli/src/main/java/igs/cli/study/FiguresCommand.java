package igs.cli.study;

import igs.cli.options.Choices;
import igs.cli.options.ThreadOptions;
import igs.model.Method;
import igs.study.Figures;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code igs figures}. */
@Command(
        name = "figures",
        customSynopsis = "igs figures --out DIR [--draws N] [--method NAME] [--threads N]",
        description = {
            "Redo the paper's eight figures, judge its claims, and compare with the global optimum.",
            "DIR/index.html has the verdicts and the plots. Each figure gets a directory with its SVG, PNG and CSV files,"
                    + " and a study.json to copy and edit for igs sweep. If it is stopped, the same command resumes. A"
                    + " claim that does not hold is a finding: it does not change the exit code."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  igs figures --out figures", "  igs figures --out unused --method best --draws 20"})
public final class FiguresCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Directory for the results.")
    private Path directory;

    @Option(names = "--draws", paramLabel = "N", description = "Channel draws. Default: 100, as in the paper.")
    private int draws = 100;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = Choices.Methods.class,
            description = "mm (default): the paper's recipe. best or newton is run beside it and compared with it.")
    private Method method = Method.MM;

    @Mixin
    private ThreadOptions threads;

    @Override
    public Integer call() {
        return StudyConsole.run(spec, monitor -> Figures.run(directory, draws, method, threads.count(), monitor));
    }
}
