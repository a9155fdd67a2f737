package igs.study.plan;

import igs.io.file.Text;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.InvalidInputException;
import igs.model.Scenario;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A study that is ready to run: its channel file has been found and read, and every point poses a valid scenario.
 *
 * @param study the study, with the defaults that its channel file supplies
 * @param channelFile where its channel file is; empty for Rayleigh draws
 * @param channelDigest the SHA-256 of that file; otherwise empty
 * @param description how an array file was understood, which the user should see
 */
public record Plan(Study study, Optional<Path> channelFile, String channelDigest, Optional<String> description) {
    /** Reads and checks a study file. */
    public static Plan read(Path file) {
        return Json.read(file, document -> {
            Study study = StudyReader.read(document);
            try {
                return study.channels().isEmpty() ? of(study) : withChannelFile(file, document, study);
            } catch (InvalidInputException e) {
                throw Setup.inStudyTerms(e);
            }
        });
    }

    /** Checks a study on Rayleigh draws. */
    public static Plan of(Study study) {
        return new Plan(study, Optional.empty(), "", Optional.empty()).checked();
    }

    /** Starts at the first draw. */
    public Draws draws() {
        return channelFile
                .<Draws>map(file -> new FileDraws(file, study))
                .orElseGet(() -> new RayleighDraws(study.seed()));
    }

    private static Plan withChannelFile(Path studyFile, Field document, Study stated) {
        Path file = beside(studyFile, stated.channels().orElseThrow().file());
        String digest = FileDraws.sha256(file);
        boolean counted = document.find("draws").isPresent();
        FileDraws.Survey survey;
        try (FileDraws draws = new FileDraws(file, stated)) {
            survey = draws.survey(counted ? stated.draws() : Integer.MAX_VALUE);
        }
        if (counted && survey.count() < stated.draws()) {
            throw document.get("draws").expected("at most the " + survey.count() + " of " + file);
        }
        if (survey.objectives().size() > 1 && document.find("objective").isEmpty()) {
            throw new InvalidInputException(
                    "objective", "is missing, and the scenarios of " + file + " differ in theirs");
        }
        Study study = StudyReader.read(
                document, survey.count(), survey.objectives().iterator().next());
        Optional<String> description = survey.description()
                .map(text -> text.replaceAll("--(var|axes|users|entries)", "channels.$1:")
                        .replace("--row-shape", "channels.rowShape:")
                        .replace("--conjugate", "channels.conjugate: true")
                        .replace("--serving", "serving:"));
        return new Plan(study, Optional.of(file), digest, description).checked();
    }

    private static Path beside(Path studyFile, String name) {
        try {
            return studyFile.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("channels", "is " + Text.quote(name) + ", expected the name of a file");
        }
    }

    private Plan checked() {
        try (Draws draws = draws()) {
            Function<Setup, Scenario> first = draws.next();
            for (int point = 0; point < study.grid().points(); point++) {
                try {
                    var unused = first.apply(study.setup(point));
                } catch (InvalidInputException e) {
                    throw new InvalidInputException(e.field(), e.reason() + place(point));
                }
            }
        }
        return this;
    }

    private String place(int point) {
        Grid grid = study.grid();
        return grid.axes().isEmpty()
                ? ""
                : IntStream.range(0, grid.axes().size())
                        .mapToObj(n -> grid.axes().get(n).factor().key() + " = "
                                + Factor.spell(grid.coordinates(point).get(n)))
                        .collect(Collectors.joining(", ", " (at ", ")"));
    }
}
