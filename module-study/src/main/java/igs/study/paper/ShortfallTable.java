package igs.study.paper;

import igs.io.file.FileFault;
import igs.study.plan.Factor;
import igs.study.table.Csv;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of every draw's {@link Shortfall}s, from which a run that was stopped goes on. */
final class ShortfallTable {
    private static final int NUMBERS = 4;

    private final Path file;
    private final List<Shortfall.Case> cases;

    /** Takes the cases in the order in which each draw has them. */
    ShortfallTable(Path file, List<Shortfall.Case> cases) {
        this.file = file;
        this.cases = cases;
    }

    /** Returns at most so many rows, up to the first that is not as it was written. */
    List<Shortfall> read(long most) {
        List<String> lines = Files.exists(file) ? FileFault.reading(file, () -> Files.readAllLines(file)) : List.of();
        List<Shortfall> rows = new ArrayList<>();
        for (int n = 0; n < Math.min(lines.size() - 1, most); n++) {
            String key = key(n).stream().collect(Collectors.joining(",", "", ","));
            String line = lines.get(n + 1);
            String[] cells = line.startsWith(key) ? line.substring(key.length()).split(",", -1) : new String[0];
            if (cells.length != NUMBERS || !Stream.of(cells).allMatch(cell -> cell.matches("\\d+\\.\\d+(E-?\\d+)?"))) {
                break;
            }
            double[] numbers = Stream.of(cells).mapToDouble(Double::parseDouble).toArray();
            rows.add(new Shortfall(cases.get(n % cases.size()), numbers[0], numbers[1], numbers[2], numbers[3]));
        }
        return rows;
    }

    void write(List<Shortfall> rows) {
        try (Csv table = new Csv(file, "draw", "objective", "snrDb", "signaling", "mm", "best", "lower", "upper")) {
            for (int n = 0; n < rows.size(); n++) {
                table.row(key(n), rows.get(n).numbers());
            }
            table.commit();
        }
    }

    private List<String> key(int row) {
        Shortfall.Case where = cases.get(row % cases.size());
        return List.of(
                String.valueOf(row / cases.size() + 1),
                where.objective().key(),
                Factor.spell(where.snrDb()),
                where.scheme().key());
    }
}
