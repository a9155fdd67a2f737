package igs.verify.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * An outside program that answers the protocol. It is started through the shell at the first request, and again after
 * each breakdown. A program that keeps breaking down is given up, first for one operation and then for all, so that a
 * run ends soon. Requests from several threads take turns.
 */
public final class Adapter implements Responder {
    private static final Duration FORMULA_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration OPTIMIZATION_TIMEOUT = Duration.ofMinutes(5);

    /** An operation is given up at this many strikes in a row: a crash is one, and a stall is three. */
    private static final int STRIKES = 6;

    private static final int STALL_STRIKES = 3;

    /** The program is given up at this many hangs or floods in a row. */
    private static final int STALLS = 3;

    private final String command;
    private final Optional<Duration> timeout;
    private final Map<String, Integer> strikes = new HashMap<>();
    private int stalls;
    private boolean ran;
    private @Nullable AdapterProcess process;

    /**
     * Prepares to run a command.
     *
     * @param timeout the wait for each reply, start-up included; by default 300 s for an optimisation and 60 s otherwise
     */
    public Adapter(String command, Optional<Duration> timeout) {
        if (command.isBlank()) {
            throw new InvalidInputException("command", "is empty, expected a shell command that answers the protocol");
        }
        this.command = command;
        this.timeout = timeout;
    }

    @Override
    public synchronized Reply ask(String id, ObjectNode request) {
        String op = request.path("op").asText();
        if (stalls >= STALLS) {
            return new Reply.Missing("not sent: the adapter hung or flooded its output " + STALLS + " times in a row");
        }
        if (strikes.getOrDefault(op, 0) >= STRIKES) {
            return new Reply.Missing("not sent: the adapter kept breaking down on " + op + " requests");
        }
        try {
            return exchange(id, op, Request.line(id, request));
        } catch (IOException e) {
            return breakDown(op, STRIKES, "the adapter cannot be started: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return breakDown(op, STRIKES, "interrupted while waiting for the adapter");
        }
    }

    @Override
    public synchronized String silence() {
        return ran ? Responder.super.silence() : "the adapter never started, or ended before its first reply";
    }

    @Override
    public synchronized void close() {
        if (process != null) {
            process.finish();
            process = null;
        }
    }

    private Reply exchange(String id, String op, String line) throws IOException, InterruptedException {
        if (process == null) {
            process = new AdapterProcess(command);
        }
        Duration limit = timeout.orElse(
                Op.withKey(op).filter(Op::optimizes).isPresent() ? OPTIMIZATION_TIMEOUT : FORMULA_TIMEOUT);
        Optional<ReplyLine> answer;
        try {
            answer = process.exchange(line, limit);
        } catch (TimeoutException e) {
            String seconds =
                    BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
            return stall(
                    op,
                    "timeout: no reply within " + seconds + " s; does the adapter flush its output after each line?");
        } catch (Lines.FloodException e) {
            return stall(op, "the adapter flooded its output: " + e.getMessage());
        }
        stalls = 0;
        if (answer.isEmpty()) {
            return breakDown(op, 1, "the adapter " + process.ending() + " before it replied");
        }
        ran = true;
        String echoed = answer.get().id();
        if (!echoed.equals(id)) {
            String found = echoed.isEmpty() ? "no id" : "the wrong id " + Text.quote(echoed);
            return breakDown(op, 1, "the reply has " + found);
        }
        strikes.remove(op);
        return answer.get().reply();
    }

    private Reply stall(String op, String reason) {
        ran = true;
        stalls++;
        return breakDown(op, STALL_STRIKES, reason);
    }

    /** What the process would say next cannot be matched to a request, so the next request gets a new one. */
    private Reply breakDown(String op, int weight, String reason) {
        strikes.merge(op, weight, Integer::sum);
        if (process == null) {
            return new Reply.Missing(reason);
        }
        Reply reply = new Reply.Missing(reason, process.lastWords());
        process.kill();
        process = null;
        return reply;
    }
}
