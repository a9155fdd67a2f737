package igs.study.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import igs.io.file.AtomicFile;
import igs.io.file.Text;
import igs.model.Method;
import igs.model.Signaling;
import igs.study.plan.Factor;
import igs.study.plan.Grid;
import igs.study.plan.Study;
import igs.study.table.Summary;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One HTML file with the claims, the verdicts and the plots. It needs no other file, no script and no network. */
public final class Page {
    /** A figure's results, and each of its plots as SVG by the stem of its file. */
    public record Section(Figure figure, Summary summary, Map<String, String> plots) {}

    private static final class Templates extends DefaultMustacheFactory {
        @Override
        public void encode(String value, Writer writer) {
            super.encode(Text.plain(value), writer);
        }
    }

    private final ClaimsReport report;

    private Page(ClaimsReport report) {
        this.report = report;
    }

    /** Writes the page, which ends with a sentence and an SVG plot on the {@link GlobalOptimum}. */
    public static void write(Path file, ClaimsReport report, List<Section> sections, String optimum, String shares) {
        Page page = new Page(report);
        Study first = sections.get(0).summary().study();
        Map<String, Object> scope = Map.of(
                "draws", first.draws(),
                "seed", first.seed(),
                "method", report.method().key(),
                "recipe", report.method() == Method.MM,
                "tally", report.tally(),
                "words", Map.of("large", Claims.LARGE, "small", Claims.SMALL, "alike", Claims.ALIKE),
                "optimum",
                        Map.of(
                                "caption",
                                GlobalOptimum.CAPTION,
                                "stem",
                                GlobalOptimum.STEM,
                                "sentence",
                                optimum,
                                "plot",
                                image(Map.entry("share", shares))),
                "sections", sections.stream().map(page::section).toList());
        StringWriter html = new StringWriter();
        new Templates()
                .compile(new StringReader(Resource.text("page.html")), "page")
                .execute(html, scope);
        AtomicFile.write(file, html.toString());
    }

    private Map<String, Object> section(Section section) {
        List<Judgement> judgements = report.judgements();
        return Map.of(
                "number", section.figure().number(),
                "stem", section.figure().stem(),
                "caption", section.figure().caption(),
                "ranges", ranges(section.summary().study().grid()),
                "plots", section.plots().entrySet().stream().map(Page::image).toList(),
                "unused", report.method() == Method.MM ? List.of() : unused(section.summary()),
                "claims",
                        IntStream.range(0, judgements.size())
                                .filter(n -> judgements.get(n).claim().figure() == section.figure())
                                .mapToObj(n -> claim(n + 1, judgements.get(n)))
                                .toList());
    }

    private static Map<String, Object> image(Map.Entry<String, String> plot) {
        return Map.of(
                "kind",
                plot.getKey(),
                "svg",
                Base64.getEncoder().encodeToString(plot.getValue().getBytes(UTF_8)));
    }

    private static String ranges(Grid grid) {
        return grid.axes().stream()
                .map(axis -> axis.factor()
                        .heading(axis.values().stream().map(Factor::spell).collect(Collectors.joining(", "))))
                .collect(Collectors.joining("; "));
    }

    /** Returns, for each scheme, the point where the method gains most over the recipe. */
    private static List<Map<String, String>> unused(Summary summary) {
        Grid grid = summary.study().grid();
        return grid.schemes().stream()
                .map(scheme -> largestGain(summary, scheme))
                .map(most -> Map.of(
                        "where", grid.heading(most.series().point(), 0),
                        "ours", ClaimsReport.figure(most.pairs().gain(), "%")))
                .toList();
    }

    private static Summary.Comparison largestGain(Summary summary, Signaling scheme) {
        return summary.comparisons().stream()
                .filter(comparison -> comparison.series().scheme() == scheme
                        && comparison.baseline().scheme() == scheme)
                .max(Comparator.comparingDouble(
                        comparison -> comparison.pairs().gain().value()))
                .orElseThrow();
    }

    private static Map<String, Object> claim(int number, Judgement judgement) {
        return Map.of(
                "id", number,
                "statement", judgement.claim().statement(),
                "test", ClaimsReport.test(judgement.claim()),
                "decisive", finding(judgement.decisive()),
                "several", judgement.findings().size() > 1,
                "findings", judgement.findings().stream().map(Page::finding).toList());
    }

    private static Map<String, String> finding(Judgement.Finding finding) {
        return Map.of(
                "where", finding.comparison().label(),
                "ours", ClaimsReport.figure(finding),
                "verdict", finding.verdict().words(),
                "style", finding.verdict().name().toLowerCase(Locale.ROOT));
    }
}
