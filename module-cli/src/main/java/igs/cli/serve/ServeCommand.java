package igs.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.cli.console.ExitCode;
import igs.cli.console.StandardInput;
import igs.cli.console.StandardOutput;
import igs.io.json.Field;
import igs.io.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code igs serve}. */
@Command(
        name = "serve",
        hidden = true,
        description = "Answer the calls of the Python and MATLAB clients, which start this command themselves.",
        footerHeading = "%nExample:%n",
        footer = "  igs serve")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIRECTORY",
            description = "Answer its file request.json in its file reply. Default: the standard streams.")
    private @Nullable Path directory;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        // Whether a bar is redrawn is for the client to say, which needs every step of it.
        System.setProperty("igs.terminal", "true");
        Parsers parsers = new Parsers((Commands) command.root().userObject());
        if (directory == null) {
            return converse(parsers);
        }
        Field request = Json.read(directory.resolve("request.json"), field -> field);
        PrintWriter err = command.commandLine().getErr();
        try (OutputStream reply = Files.newOutputStream(directory.resolve("reply"))) {
            new Call(request, parsers, new Replies(reply), Notices.printedTo(err)).answer();
        }
        return ExitCode.DONE;
    }

    /** Input is read while a call is at work, so that the JVM ends at once when its client has gone. */
    private int converse(Parsers parsers) throws InterruptedException, ExecutionException {
        Replies replies = new Replies(new StandardOutput());
        CompletableFuture<Integer> ending = new CompletableFuture<>();
        ExecutorService calls = Executors.newSingleThreadExecutor();
        Thread reader = new Thread(() -> {
            try (BufferedReader in = new BufferedReader(new InputStreamReader(StandardInput.of(command), UTF_8))) {
                in.lines()
                        .forEach(line -> calls.execute(() -> {
                            try {
                                new Call(Field.root(Json.parse(line)), parsers, replies, Notices.sentTo(replies))
                                        .answer();
                            } catch (RuntimeException | Error e) {
                                ending.completeExceptionally(e);
                            }
                        }));
                ending.complete(ExitCode.DONE);
            } catch (IOException | RuntimeException | Error e) {
                ending.completeExceptionally(e);
            }
        });
        reader.setDaemon(true);
        reader.start();
        try {
            return ending.get();
        } finally {
            calls.shutdownNow();
        }
    }
}
