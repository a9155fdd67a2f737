package igs.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import igs.io.ScenarioFiles;
import igs.model.Scenario;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A running peer, by default {@code bench/peer.py}, which keeps its compiled programs from one draw to the next. */
final class Peer implements AutoCloseable {
    private final String solver;
    private final Writer requests;
    private final BufferedReader replies;
    private final List<JsonNode> rows = new ArrayList<>();

    Peer(String solver) throws IOException {
        this("peer.py", solver);
    }

    Peer(String name, String solver) throws IOException {
        this.solver = solver;
        String script = Launcher.root().resolve("bench").resolve(name).toString();
        Process process = new ProcessBuilder(System.getProperty("igs.python"), script, "-", "--solver", solver)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = process.outputWriter(UTF_8);
        replies = process.inputReader(UTF_8);
    }

    /** Runs the peer on one draw and returns the seconds that it took. */
    double solve(Scenario draw) throws IOException {
        requests.append(ScenarioFiles.toJson(draw)).append('\n').flush();
        String line = replies.readLine();
        if (line == null) {
            throw new IOException("the peer stopped on draw " + rows.size() + " with " + solver);
        }
        JsonNode row = new ObjectMapper().readTree(line);
        rows.add(row);
        return row.get("seconds").asDouble();
    }

    String solver() {
        return solver;
    }

    /** Returns the line that the peer printed for a draw. */
    JsonNode row(int draw) {
        return rows.get(draw);
    }

    double mean(String key) {
        return rows.stream()
                .mapToDouble(row -> row.get(key).asDouble())
                .average()
                .orElseThrow();
    }

    @Override
    public void close() throws IOException {
        requests.close();
        replies.close();
    }
}
