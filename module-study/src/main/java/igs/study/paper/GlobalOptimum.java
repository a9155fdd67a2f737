package igs.study.paper;

import igs.io.batch.OrderedWork;
import igs.io.file.FileFault;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.study.plan.Draws;
import igs.study.plan.Factor;
import igs.study.plan.Plan;
import igs.study.plan.Setup;
import igs.study.plan.Study;
import igs.study.plot.Plot;
import igs.study.stats.Estimate;
import igs.study.stats.Moments;
import igs.study.table.Csv;
import igs.study.table.StudyPlots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The question that the paper ends with: how near do its answers come to the global optimum? It is answered on the
 * draws of the first figure with single antennas, where that optimum can be proved.
 */
public final class GlobalOptimum {
    /** The name of its directory. */
    public static final String STEM = "9-global-optimum";

    /** What it shows. */
    public static final String CAPTION = "Share of the global optimum against SNR, two users";

    private static final List<Objective> OBJECTIVES = List.of(Objective.RATE_PROFILE, Objective.SUM_RATE);
    private static final List<Signaling> SCHEMES = List.of(Signaling.IGS, Signaling.PGS);
    private static final List<Method> METHODS = List.of(Method.MM, Method.BEST);

    /**
     * The table is saved whenever it has grown by this share, so that saving stays cheap however many draws there are.
     */
    private static final double SAVED_EVERY = 0.05;

    private final Study study;
    private final Path folder;
    private final List<Double> snrs;
    private final List<Shortfall.Case> cases = new ArrayList<>();
    private final ShortfallTable table;
    private final List<Shortfall> rows;
    private int saved;

    /** Takes the first figure's study, and what an earlier run has left in the directory of all figures. */
    public GlobalOptimum(Study study, Path directory) {
        this.study = study;
        folder = directory.resolve(STEM);
        snrs = study.grid().axes().get(0).values();
        for (Objective objective : OBJECTIVES) {
            snrs.forEach(snr -> SCHEMES.forEach(scheme -> cases.add(new Shortfall.Case(objective, snr, scheme))));
        }
        table = new ShortfallTable(folder.resolve("draws.csv"), cases);
        rows = table.read(total());
    }

    /** Returns the number of problems. */
    public long total() {
        return (long) study.draws() * cases.size();
    }

    /** Returns how many of them are solved. */
    public long done() {
        return rows.size();
    }

    /** Solves the others, and writes the tables. It reports each on the calling thread. */
    public void complete(int threads, Runnable step) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileFault.unwritable(folder, e);
        }
        try (Draws draws = Plan.of(study).draws()) {
            Stream<Supplier<Shortfall>> problems = Stream.generate(draws::next)
                    .limit(study.draws())
                    .flatMap(draw -> cases.stream().map(where -> () -> Shortfall.of(where, pose(draw, where))));
            OrderedWork.run(problems.skip(done()).iterator(), threads, Supplier::get, row -> {
                rows.add(row);
                if (rows.size() >= saved * (1 + SAVED_EVERY) + cases.size() || done() == total()) {
                    table.write(rows);
                    saved = rows.size();
                }
                step.run();
            });
        }
        writeSummary();
    }

    /** Returns the mean shares, with a panel for each objective. */
    public Plot plot() {
        List<Plot.Panel> panels = OBJECTIVES.stream()
                .map(objective -> new Plot.Panel(
                        objective == Objective.SUM_RATE ? "sum rate" : "fairness rate",
                        METHODS.stream()
                                .flatMap(method -> SCHEMES.stream().map(scheme -> curve(objective, scheme, method)))
                                .toList()))
                .toList();
        return new Plot(
                "Two single-antenna users, a = 0.6",
                new Plot.Axis(Factor.SNR_DB.label(), Plot.Scale.LINEAR),
                "Share of the global optimum (%)",
                panels,
                List.of("Means of " + study.draws() + " draws, with 95% intervals. " + proofs()));
    }

    /** Returns the least shares of any draw, and how well the optima are known. */
    public String sentence() {
        return String.format(
                Locale.ROOT,
                "On its worst draw, mm reached %.1f%% of the global optimum, and best %.1f%%. %s",
                least(rows.stream(), Method.MM),
                least(rows.stream(), Method.BEST),
                proofs());
    }

    /** The first axis runs fastest, so the first points are those with one antenna. */
    private Scenario pose(Function<Setup, Scenario> draw, Shortfall.Case where) {
        Scenario fairness = draw.apply(study.setup(snrs.indexOf(where.snrDb())));
        return new Scenario(
                fairness.network(),
                Problem.of(where.objective(), fairness.network().users()));
    }

    private void writeSummary() {
        List<String> columns = List.of("share_percent", "low", "high", "least", "draws", "proved");
        try (Csv summary =
                new Csv(folder.resolve("summary.csv"), "objective", "snrDb", "signaling", "method", columns)) {
            for (Shortfall.Case where : cases) {
                for (Method method : METHODS) {
                    Estimate mean = mean(where, method);
                    summary.row(
                            List.of(
                                    where.objective().key(),
                                    Factor.spell(where.snrDb()),
                                    where.scheme().key(),
                                    method.key()),
                            List.of(mean.value(), mean.low(), mean.high(), least(at(where), method), mean.draws()),
                            at(where).filter(Shortfall::isProved).count());
                }
            }
            summary.commit();
        }
    }

    private Plot.Curve curve(Objective objective, Signaling scheme, Method method) {
        List<Plot.Mark> marks = new ArrayList<>();
        for (double snr : snrs) {
            Estimate mean = mean(new Shortfall.Case(objective, snr, scheme), method);
            marks.add(new Plot.Mark(snr, mean.value(), mean.margin(Estimate.RISK)));
        }
        return new Plot.Curve(
                StudyPlots.name(scheme) + ", " + method.key(), StudyPlots.look(scheme), METHODS.indexOf(method), marks);
    }

    private String proofs() {
        return rows.stream().filter(Shortfall::isProved).count() + " of " + rows.size() + " optima are proved to "
                + Factor.spell(100 * Shortfall.SEARCH.gap()) + "%.";
    }

    private Estimate mean(Shortfall.Case where, Method method) {
        Moments moments = new Moments(1);
        at(where).forEach(row -> moments.add(row.share(method)));
        return moments.mean();
    }

    private Stream<Shortfall> at(Shortfall.Case where) {
        return rows.stream().filter(row -> row.where().equals(where));
    }

    private static double least(Stream<Shortfall> rows, Method method) {
        return rows.mapToDouble(row -> row.share(method)).min().orElseThrow();
    }
}
