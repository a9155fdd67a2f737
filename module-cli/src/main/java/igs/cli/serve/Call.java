package igs.cli.serve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.cli.console.ExitCode;
import igs.io.json.Field;
import igs.model.InvalidInputException;
import igs.verify.protocol.Op;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * One request, and the work of answering it. A request has these keys:
 *
 * <ul>
 *   <li>{@code command}: {@code solve}, {@code audit}, {@code bound} or {@code verify};
 *   <li>{@code files}: its parameters. For {@code verify}, a file to get the requests in and then one with the answers;
 *   <li>{@code op}: for {@code verify}, the operation that is checked;
 *   <li>{@code options}: the caller's keywords, each with a list of words;
 *   <li>{@code directory}: the caller's working directory;
 *   <li>{@code names}: pairs of a temporary file and what the caller knows it as;
 *   <li>{@code pair}: how the caller's language writes a keyword with a text, as a format.
 * </ul>
 *
 * <p>The last frame has the {@code exit} code, the {@code error}, the {@code warnings}, and the {@code text} of a report.
 */
final class Call {
    private final Field request;
    private final Parsers parsers;
    private final Replies replies;
    private final String command;
    private final CommandLine parser;
    private final Keywords keywords;
    private final Remarks remarks;
    private final StringWriter text = new StringWriter();

    Call(Field request, Parsers parsers, Replies replies, Notices notices) {
        this.request = request;
        this.parsers = parsers;
        this.replies = replies;
        command = request.get("command").text();
        parser = parsers.of(command);
        keywords = new Keywords(
                parser.getCommandSpec().subcommands().values().iterator().next().getCommandSpec(),
                texts("names"),
                request.get("pair").text());
        remarks = new Remarks(keywords, notices);
    }

    void answer() {
        int exit;
        try {
            exit = run();
        } catch (InvalidInputException e) {
            new PrintWriter(remarks, true).println(Remarks.MESSAGE + e.getMessage());
            exit = ExitCode.BAD_INPUT;
        }
        Frame last = new Frame();
        ObjectNode fields = last.fields().put("exit", exit);
        fields.put("text", keywords.reworded(text.toString()).stripTrailing());
        remarks.addTo(fields, exit);
        replies.send(last);
        replies.flush();
    }

    private int run() {
        List<String> args = new ArrayList<>(List.of(command));
        args.addAll(
                keywords.flags(request.get("options"), request.get("directory").text()));
        List<String> files = texts("files");
        if (request.find("op").isEmpty()) {
            if (command.equals("bound")) {
                // Of a large point it would otherwise print only the precoders.
                args.add("--covariances");
            }
            args.addAll(List.of("--json", "--"));
            args.addAll(files);
            return execute(args, new Results(replies, keywords));
        }
        args.addAll(skipAllBut(request.get("op").text()));
        if (files.size() > 1) {
            args.add("--answers=" + files.get(1));
            return execute(args, new PrintWriter(text));
        }
        args.removeIf(flag -> flag.startsWith("--junit="));
        args.add("--write-requests=" + files.get(0));
        int exit = execute(args, new PrintWriter(text));
        if (exit == ExitCode.DONE) {
            Cases.read(Path.of(files.get(0))).forEach(replies::send);
        }
        return exit;
    }

    /** Leaves {@code --only} to the caller. */
    private static List<String> skipAllBut(String op) {
        return Stream.concat(Arrays.stream(Op.values()).map(Op::key), Stream.of("invalid"))
                .filter(other -> !other.equals(op))
                .map(other -> "--skip=" + other + "/*")
                .toList();
    }

    private int execute(List<String> args, PrintWriter out) {
        return parsers.execute(parser, args, out, new PrintWriter(remarks, true));
    }

    private List<String> texts(String key) {
        return request.get(key).list().stream().map(Field::text).toList();
    }
}
