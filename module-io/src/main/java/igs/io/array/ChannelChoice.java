package igs.io.array;

import igs.io.array.format.Value;
import igs.model.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Picks the variable that holds the channels, by its name, its kind and its dimensions. Only a tie loads any.
 *
 * @param chosen the variable
 * @param rivals others that may be the channels, though less likely
 */
record ChannelChoice(Variable chosen, List<Variable> rivals) {
    /** How likely a variable is to be the channels, likeliest first. */
    private enum Evidence {
        /** A complex matrix, or one named as channels that fits several users. */
        NETWORK,
        /** Named as channels, and no mere list of parameters. */
        NAME,
        /** Real numbers that fit several users, as distances do too. */
        DIMENSIONS,
        REAL_MATRIX,
        /** Complex, or named as channels. An SNR grid is neither. */
        VECTOR,
        SCALAR,
        NONE
    }

    private record Candidate(Variable variable, Evidence evidence) {}

    static ChannelChoice of(List<Variable> variables, Layouts layouts) {
        if (variables.size() == 1) {
            return new ChannelChoice(variables.get(0), List.of());
        }
        List<Candidate> candidates = variables.stream()
                .map(variable -> new Candidate(variable, evidence(variable, layouts)))
                .toList();
        Evidence best = candidates.stream()
                .map(Candidate::evidence)
                .min(Comparator.naturalOrder())
                .orElse(Evidence.NONE);
        if (best == Evidence.NONE) {
            throw new InvalidInputException(
                    "", "has " + Variable.list(variables) + ", and none looks like channels; choose one with --var");
        }
        List<Variable> top = untied(having(candidates, candidate -> candidate.evidence == best), layouts);
        if (top.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "has several variables that could be the channels: " + Variable.list(top)
                            + "; choose one with --var"
                            + (top.stream().anyMatch(variable -> Variable.isComplex(variable.value()))
                                    ? ""
                                    : ", or real and imaginary parts with --var RE,IM"));
        }
        Variable chosen = top.get(0);
        return new ChannelChoice(chosen, having(candidates, other -> isRival(other, chosen)));
    }

    private static Evidence evidence(Variable variable, Layouts layouts) {
        Value value = variable.value();
        Value first = value.innermost();
        boolean named = variable.isNamedAsChannels();
        if (!(first instanceof Value.Numbers) || value.dimensions().size() == 0) {
            return named && first instanceof Value.Unreadable ? Evidence.NAME : Evidence.NONE;
        }
        boolean complex = Variable.isComplex(value);
        int axes = value instanceof Value.Cells ? 2 : value.dimensions().longAxes();
        boolean fits = layouts.fitting(variable).stream().anyMatch(layout -> layout.users() > 1);
        if (variable.perLink() || (complex && axes > 1) || (named && fits)) {
            return Evidence.NETWORK;
        }
        if (named && (axes > 1 || (complex && axes == 1))) {
            return Evidence.NAME;
        }
        if (axes > 1) {
            return fits ? Evidence.DIMENSIONS : Evidence.REAL_MATRIX;
        }
        return !named && !complex ? Evidence.NONE : axes == 1 ? Evidence.VECTOR : Evidence.SCALAR;
    }

    /** Beside a variable that is named as the channels, one that could not be read as channels makes no tie. */
    private static List<Variable> untied(List<Variable> tie, Layouts layouts) {
        List<Variable> named = tie.stream().filter(Variable::isNamedAsChannels).toList();
        // A script often builds H from its numbers h11, h12, ...
        List<Variable> whole = named.stream()
                .filter(variable -> !variable.perLink()
                        || variable.value().innermost().dimensions().size() > 1)
                .toList();
        Variable favourite = whole.size() == 1 && whole.get(0).stem().equalsIgnoreCase("h")
                ? whole.get(0)
                : named.size() == 1 ? named.get(0) : null;
        if (tie.size() == 1 || favourite == null || !isUsable(favourite, layouts)) {
            return tie;
        }
        return tie.stream()
                .filter(other -> other.equals(favourite) || (!named.contains(other) && isUsable(other, layouts)))
                .toList();
    }

    private static boolean isUsable(Variable variable, Layouts layouts) {
        return (variable.isNamedAsChannels()
                        || layouts.fitting(variable).stream()
                                .anyMatch(layout ->
                                        Layouts.attempt(layout::checked).isPresent()))
                && Layouts.attempt(variable::load).isPresent();
    }

    private static boolean isRival(Candidate other, Variable chosen) {
        Variable variable = other.variable;
        boolean real = !Variable.isComplex(chosen.value());
        boolean mayBeComplex =
                Variable.isComplex(variable.value()) || variable.value().innermost() instanceof Value.Unreadable;
        if (variable.name().equals(chosen.name())) {
            return false;
        }
        return chosen.isNamedAsChannels()
                ? real && mayBeComplex && other.evidence == Evidence.NAME
                : other.evidence == Evidence.NAME || (real && (mayBeComplex || other.evidence == Evidence.VECTOR));
    }

    private static List<Variable> having(List<Candidate> candidates, Predicate<Candidate> test) {
        return candidates.stream().filter(test).map(Candidate::variable).toList();
    }
}
