package igs.study;

import igs.io.file.AtomicFile;
import igs.model.InvalidInputException;
import igs.model.Method;
import igs.study.journal.Header;
import igs.study.journal.Records;
import igs.study.journal.Results;
import igs.study.journal.Shard;
import igs.study.paper.ClaimsReport;
import igs.study.paper.Figure;
import igs.study.paper.GlobalOptimum;
import igs.study.paper.Page;
import igs.study.plan.Plan;
import igs.study.plan.Study;
import igs.study.plan.StudyJson;
import igs.study.plot.PlotFiles;
import igs.study.table.StudyPlots;
import igs.study.table.Summary;
import igs.study.table.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Redoes the paper's eight figures, each as a sweep in a directory of its own, judges its claims, and measures how near
 * it comes to the global optimum.
 */
public final class Figures {
    private static final String PAGE = "index.html";

    private Figures() {}

    /** Runs or resumes them all. A method other than the paper's recipe is run beside it, on the same draws. */
    public static Findings run(Path directory, int draws, Method method, int threads, Monitor monitor) {
        if (draws < 1) {
            throw new InvalidInputException("--draws", "is " + draws + ", expected a whole number >= 1");
        }
        Map<Figure, Study> studies = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            Study study = figure.study().with(draws, List.of(Method.MM, method));
            new Records(directory.resolve(figure.stem())).admit(new Header(study, "", Shard.WHOLE));
            studies.put(figure, study);
        }
        if (Files.exists(directory.resolve(PAGE)) && !Files.exists(directory.resolve(Figure.SISO_MISO.stem()))) {
            throw new InvalidInputException(
                    directory.toString(), "holds another " + PAGE + "; nothing was changed, use another --out");
        }

        Map<Figure, Results> results = new EnumMap<>(Figure.class);
        Map<Figure, Summary> summaries = new EnumMap<>(Figure.class);
        studies.forEach((figure, study) -> {
            monitor.note("Figure " + figure.number() + " of " + studies.size() + ": " + figure.caption());
            Path folder = directory.resolve(figure.stem());
            Sweep.solve(Plan.of(study), Shard.WHOLE, folder, List.copyOf(results.values()), threads, monitor);
            offerStudyFile(folder.resolve("study.json"), study);
            Results finished = Results.in(folder);
            results.put(figure, finished);
            summaries.put(figure, Tables.write(folder, finished));
        });
        ClaimsReport report = new ClaimsReport(results, method);
        report.write(directory);
        GlobalOptimum optimum = new GlobalOptimum(Figure.SISO_MISO.study().with(draws, List.of(Method.MM)), directory);
        monitor.note("Beyond the paper: " + GlobalOptimum.CAPTION);
        monitor.begin(optimum.done(), optimum.total());
        optimum.complete(threads, monitor::step);

        // Drawing comes last, so that every number is there even if this machine cannot draw.
        List<Page.Section> sections = new ArrayList<>();
        summaries.forEach((figure, summary) -> sections.add(draw(directory.resolve(figure.stem()), figure, summary)));
        String shares = PlotFiles.write(directory.resolve(GlobalOptimum.STEM), "share", optimum.plot());
        Page.write(directory.resolve(PAGE), report, sections, optimum.sentence(), shares);
        return new Findings(
                report.overview(),
                List.of(
                        report.tally(),
                        optimum.sentence(),
                        "The tests, the ranges we chose and the plots: " + directory.resolve(PAGE)),
                summaries.values().stream()
                        .allMatch(summary -> summary.endings().isFeasible()));
    }

    /** One that is there already may hold a user's edits. */
    private static void offerStudyFile(Path file, Study study) {
        if (!Files.exists(file)) {
            AtomicFile.write(file, StudyJson.text(study));
        }
    }

    private static Page.Section draw(Path folder, Figure figure, Summary summary) {
        Map<String, String> drawings = new LinkedHashMap<>();
        StudyPlots.of(summary, summary.study().presentation())
                .forEach((stem, plot) -> drawings.put(stem, PlotFiles.write(folder, stem, plot)));
        return new Page.Section(figure, summary, drawings);
    }
}
