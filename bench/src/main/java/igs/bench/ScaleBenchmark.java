package igs.bench;

import igs.io.ScenarioFiles;
import igs.model.Method;
import igs.model.Scenario;
import igs.model.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Records how the time and the memory of {@code newton} grow with the users and the antennas. */
@Command(name = "scale", description = "How the time and memory of newton grow, at 10 dB.")
final class ScaleBenchmark implements Callable<Integer> {
    private static final int HEAP = 512;
    private static final int[] SMALLER_HEAPS = {8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384};
    private static final int[][] SHAPES = {
        {10, 2, 2},
        {30, 2, 2},
        {60, 2, 2},
        {120, 2, 2},
        {6, 4, 4},
        {6, 8, 8},
        {6, 12, 12},
        {4, 1, 16},
        {4, 1, 64},
        {4, 1, 256},
        {16, 4, 256}
    };

    @Override
    public Integer call() throws IOException, InterruptedException {
        Table table = new Table(
                "Network | Status | Steps | Warm, s | Command in " + HEAP + " MB, s | Runs in a heap of, MB",
                "%s | %s | %d | %.3f | %.1f | %d");
        new Timing(Setting.of(10, 2, 2, 10).draws(0, 10), Method.NEWTON).run(5);
        Path file = Files.createTempFile("scenario", ".json");
        try {
            for (int[] shape : SHAPES) {
                Setting setting = Setting.of(shape[0], shape[1], shape[2], 10);
                Scenario scenario = setting.draw(0, 0);
                ScenarioFiles.write(file, scenario);
                Timing warm = new Timing(List.of(scenario), Method.NEWTON).run(2);
                Solution solution = warm.solutions().get(0);
                String[] command = {"solve", file.toString(), "--method", "newton"};
                table.row(
                        setting.shape(),
                        solution.status().key(),
                        solution.effort().newtonSteps(),
                        warm.seconds(),
                        Launcher.time(HEAP, command).orElseThrow(),
                        leastHeap(command));
            }
        } finally {
            Files.delete(file);
        }
        return 0;
    }

    private static int leastHeap(String[] command) throws IOException, InterruptedException {
        for (int heap : SMALLER_HEAPS) {
            if (Launcher.time(heap, command).isPresent()) {
                return heap;
            }
        }
        return HEAP;
    }
}
