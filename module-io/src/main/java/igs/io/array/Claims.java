package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.io.file.Text;
import igs.io.json.SolutionJson;
import igs.model.InvalidInputException;
import igs.model.Keyed;
import igs.model.Signaling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a file states beside a solution, in the same struct.
 *
 * @param variables the file's variables
 * @param solution the one with the covariances or precoders
 */
record Claims(Variables variables, Variable solution) {
    static final Set<String> NAMES = Set.of("format", "signaling", "txAntennas", "rates", "powers", "value");

    void checkFormat() {
        String format = text("format").orElse("");
        if (format.startsWith("igs-solution/") && !format.equals(SolutionArrays.FORMAT)) {
            throw new InvalidInputException(
                    "format", "is " + Text.quote(format) + ", expected " + SolutionArrays.FORMAT);
        }
    }

    /** Returns the number of matrices in the solution, if {@link SolutionArrays} wrote it. */
    Optional<Integer> usersTimesDraws() {
        return solution.stem().matches("covariances?|precoder")
                        && text("format")
                                .filter(List.of(SolutionArrays.FORMAT, SolutionJson.BOUND_FORMAT)::contains)
                                .isPresent()
                ? numbers("txAntennas").map(table -> table.dimensions().size())
                : Optional.empty();
    }

    /** Refuses a draw of our own file that was not solved, or is for other antennas. */
    void checkAntennas(UserMatrices matrices, int draw, List<Integer> expected) {
        if (usersTimesDraws().isEmpty()) {
            return;
        }
        List<Integer> found = perUser("txAntennas", matrices, draw).orElse(List.of()).stream()
                .filter(n -> !n.isNaN())
                .map(Double::intValue)
                .toList();
        if (found.isEmpty()) {
            throw new InvalidInputException("covariances", "are missing: this draw was not solved");
        }
        if (!found.equals(expected)) {
            throw new InvalidInputException("txAntennas", "is " + found + ", but the scenario has " + expected);
        }
    }

    Optional<Signaling> signaling() {
        return text("signaling").map(key -> Keyed.parse(Signaling.class, "signaling", key));
    }

    Optional<Double> value(UserMatrices matrices, int draw) {
        return numbers("value")
                .filter(values -> values.dimensions().size() == matrices.draws())
                .map(values -> values.real(draw));
    }

    /** Returns one number per user from a vector, or from a table of users by draws in either order. */
    Optional<List<Double>> perUser(String claim, UserMatrices matrices, int draw) {
        int users = matrices.users();
        int draws = matrices.draws();
        return numbers(claim)
                .filter(table -> table.dimensions().size() == (long) users * draws)
                .filter(table -> table.dimensions().longAxes() < 2
                        || (table.dimensions().rank() == 2
                                && table.dimensions().lengths().contains(users)))
                .map(table -> {
                    Dimensions dimensions = table.dimensions();
                    int ofDraws = (users == draws ? matrices.hasDrawsFirst() : dimensions.length(0) == draws) ? 0 : 1;
                    return IntStream.range(0, users)
                            .mapToObj(k -> table.real(
                                    dimensions.longAxes() < 2
                                            ? k + draw
                                            : k * table.stride(1 - ofDraws) + draw * table.stride(ofDraws)))
                            .toList();
                });
    }

    private Optional<Value.Numbers> numbers(String claim) {
        return find(claim).filter(Value.Numbers.class::isInstance).map(Value.Numbers.class::cast);
    }

    private Optional<String> text(String claim) {
        return find(claim)
                .map(value -> value instanceof Value.Characters characters ? characters.text() : "")
                .filter(text -> !text.isEmpty());
    }

    private Optional<Value> find(String claim) {
        return variables.find(solution.struct() + claim).map(Variable::value);
    }
}
