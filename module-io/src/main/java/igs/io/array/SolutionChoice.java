package igs.io.array;

import igs.io.array.Signals.Kind;
import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Picks the variable that holds a solution, what it holds, and the order of its axes. */
final class SolutionChoice {
    private static final String OPTION = "--solution-var";
    private static final List<String> COVARIANCES = List.of("covariances", "covariance");
    private static final List<String> PRECODERS = List.of("precoders", "precoder");

    private final Variables variables;
    private final Optional<SolutionForm> form;
    private final Optional<List<Axis>> axes;
    private final OptionalLong scenarios;
    private final List<Variable> named;

    SolutionChoice(Variables variables, SolutionSelection selection) {
        this.variables = variables;
        form = selection.form().map(SolutionSelection::parseForm);
        axes = selection.axes().map(SolutionSelection::parseAxes);
        scenarios = selection.scenarios().get();
        named = selection.variable().stream()
                .flatMap(text -> variables.find(text).isPresent() ? Stream.of(text) : Variables.split(text).stream())
                .map(name -> variables.require(OPTION, name))
                .toList();
    }

    /** Returns the readings of the chosen variable that are about equally likely, the likeliest first. */
    List<Signals> readings(List<Integer> antennas) {
        if (form.equals(Optional.of(SolutionForm.POWERS)) && antennas.stream().anyMatch(count -> count > 1)) {
            throw new InvalidInputException(
                    "--solution-as", "is powers, expected precoders or covariances for the antennas " + antennas);
        }
        Variable variable = variable(antennas).load();
        new Claims(variables, variable).checkFormat();
        List<Signals> fitting = timely(fitting(variable, antennas));
        if (fitting.isEmpty()) {
            throw misfit(variable.describe(), antennas);
        }
        // What fits as covariances is not also tried as vectors along other axes.
        boolean covariances = fitting.stream().anyMatch(reading -> reading.kind() != Kind.PRECODERS);
        List<Signals> readings = fitting.stream()
                .filter(reading -> covariances == (reading.kind() != Kind.PRECODERS))
                .map(this::withPartner)
                .toList();
        // N×N×K and K×N×N are alike when N = K. Then the order that gives Hermitian matrices is taken.
        double least = readings.size() == 1
                ? Double.POSITIVE_INFINITY
                : readings.stream()
                        .mapToDouble(reading -> reading.asymmetry(0, antennas))
                        .min()
                        .orElseThrow();
        return readings.stream()
                .filter(reading -> readings.size() == 1 || reading.asymmetry(0, antennas) <= least)
                .toList();
    }

    /** Returns the precoders that the file has beside the covariances that were taken unasked. */
    Optional<Signals> precodersBeside(Signals taken, List<Integer> antennas) {
        if (!named.isEmpty() || form.isPresent() || taken.kind() == Kind.PRECODERS) {
            return Optional.empty();
        }
        return PRECODERS.stream()
                .flatMap(name -> variables.find(taken.variable().struct() + name).stream())
                .flatMap(variable -> fitting(variable, antennas).stream())
                .filter(reading -> reading.draws() == taken.draws())
                .min(Comparator.comparing(reading -> !reading.options().equals(taken.options())))
                .flatMap(reading -> Layouts.attempt(() -> {
                    reading.variable().load();
                    return withPartner(reading);
                }));
    }

    /** Returns whether only its size says that a variable holds covariances. */
    boolean isGuessed(Signals reading) {
        return reading.kind() != Kind.PRECODERS && stated(reading.variable()).isEmpty();
    }

    private Variable variable(List<Integer> antennas) {
        List<Variable> all = variables.all();
        if (!named.isEmpty() || all.size() == 1) {
            return named.isEmpty() ? all.get(0) : named.get(0);
        }
        List<String> usual = form.map(stated -> switch (stated) {
                    case COVARIANCES -> COVARIANCES;
                    case PRECODERS -> PRECODERS;
                    case POWERS -> List.<String>of();
                })
                .orElse(Stream.concat(COVARIANCES.stream(), PRECODERS.stream()).toList());
        return Stream.concat(
                        usual.stream().flatMap(name -> variables.find(name).stream()),
                        usual.stream()
                                .map(name -> all.stream()
                                        .filter(variable -> variable.stem().equals(name))
                                        .toList())
                                .filter(fields -> fields.size() == 1)
                                .map(fields -> fields.get(0)))
                .findFirst()
                .orElseGet(() -> onlyFitting(antennas));
    }

    private Variable onlyFitting(List<Integer> antennas) {
        List<Signals> readings = timely(variables.all().stream()
                .filter(variable -> !Claims.NAMES.contains(variable.stem())
                        && !contains(variable, "pseudo|conj")
                        && !variable.isNamedAsChannels()
                        && !(form.isPresent() && form.get() != SolutionForm.PRECODERS && isNamedAsPrecoders(variable)))
                .flatMap(variable -> fitting(variable, antennas).stream())
                .toList());
        // A real table that is not square, such as the users' positions, is no rival to covariances.
        boolean covariances = readings.stream().anyMatch(reading -> reading.kind() != Kind.PRECODERS);
        List<Variable> fitting = readings.stream()
                .filter(reading -> scenarios.isEmpty()
                        || (reading.draws() == 1) == (readings.get(0).draws() == 1))
                .filter(reading -> !covariances
                        || reading.kind() != Kind.PRECODERS
                        || reading.matrices().hasStreams()
                        || isNamedAsPrecoders(reading.variable())
                        || Variable.isComplex(reading.variable().value()))
                .map(Signals::variable)
                .distinct()
                .toList();
        if (fitting.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "has several variables that could be the solution: " + Variable.list(fitting) + "; choose with "
                            + OPTION + " NAME, or NAME,PSEUDO to add pseudo-covariances or conjugate precoders");
        }
        return fitting.stream()
                .findFirst()
                .or(() -> variables.all().stream()
                        .filter(variable -> variable.stem().equals("powers")
                                && !fitting(variable, antennas).isEmpty())
                        .findFirst())
                .orElseThrow(() -> misfit(Variable.list(variables.all()), antennas));
    }

    private Optional<SolutionForm> stated(Variable variable) {
        if (isNamedAsPrecoders(variable)) {
            if (form.orElse(SolutionForm.PRECODERS) != SolutionForm.PRECODERS) {
                throw new InvalidInputException(
                        "--solution-as",
                        "is " + form.orElseThrow().key() + ", but " + variable.title() + " is named as precoders");
            }
            return Optional.of(SolutionForm.PRECODERS);
        }
        return form.or(() -> contains(variable, "cov") ? Optional.of(SolutionForm.COVARIANCES) : Optional.empty());
    }

    private List<Signals> fitting(Variable variable, List<Integer> antennas) {
        Optional<SolutionForm> stated = stated(variable);
        Optional<Integer> ownSize = new Claims(variables, variable).usersTimesDraws();
        List<Signals> found = new ArrayList<>();
        for (UserMatrices matrices : UserMatrices.readings(variable.value(), axes)) {
            for (Kind kind : Kind.values()) {
                boolean allowed = stated.map(given -> switch (given) {
                            case COVARIANCES -> kind != Kind.PRECODERS;
                            case PRECODERS -> kind == Kind.PRECODERS;
                            case POWERS -> kind == Kind.COMPLEX_COVARIANCES;
                        })
                        .orElseGet(() -> kind != Kind.PRECODERS || !matrices.areSquare());
                // Our own files pad every draw to the largest, so only they know their sizes.
                boolean fits = ownSize.map(size -> size == matrices.users() * matrices.draws()
                                && (kind == Kind.PRECODERS || matrices.areSquare())
                                && (kind == Kind.REAL_COVARIANCES)
                                        == variable.stem().equals("covariances")
                                && found.isEmpty())
                        .orElseGet(() -> kind.fits(matrices, antennas));
                if (allowed && fits) {
                    found.add(new Signals(variable, matrices, kind, Optional.empty()));
                }
            }
        }
        return found;
    }

    /** Keeps the readings with a solution for each scenario, then those with one for all. Vectors have no others. */
    private List<Signals> timely(List<Signals> readings) {
        if (scenarios.isEmpty()) {
            return readings;
        }
        List<Signals> kept = readings.stream()
                .filter(reading -> reading.draws() == scenarios.getAsLong() || reading.draws() == 1)
                .sorted(Comparator.comparing(reading -> reading.draws() == 1))
                .toList();
        return kept.isEmpty()
                ? readings.stream()
                        .filter(reading -> reading.kind() != Kind.PRECODERS
                                || reading.matrices().hasStreams())
                        .toList()
                : kept;
    }

    private Signals withPartner(Signals reading) {
        Variable variable = reading.variable();
        if (reading.kind() == Kind.REAL_COVARIANCES) {
            return reading;
        }
        List<Variable> partners = named.size() > 1
                ? named.subList(1, 2)
                : variables.all().stream()
                        .filter(other -> contains(other, reading.kind().partner)
                                && other.struct().equals(variable.struct())
                                && !other.isNamedAsChannels()
                                && !other.name().equals(variable.name()))
                        .toList();
        if (partners.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "has several variables that could go with " + variable.title() + ": " + Variable.list(partners)
                            + "; give " + OPTION + " NAME,PSEUDO");
        }
        return partners.isEmpty() ? reading : reading.with(partners.get(0), axes);
    }

    private static boolean isNamedAsPrecoders(Variable variable) {
        return contains(variable, "precod|beam");
    }

    private static boolean contains(Variable variable, String words) {
        return variable.stem().toLowerCase(Locale.ROOT).matches("(?s).*(?:" + words + ").*");
    }

    private InvalidInputException misfit(String found, List<Integer> antennas) {
        int n = antennas.stream().reduce(0, Math::max);
        String users = "x" + antennas.size();
        long draws = scenarios.orElse(1);
        return new InvalidInputException(
                "",
                "has " + found + ", expected covariances for the transmit antennas " + antennas + ": complex " + n + "x"
                        + n + users + " or real " + 2 * n + "x" + 2 * n + users + "; or precoders " + n + "xd" + users
                        + " or " + n + users + "; each with the users last or first, or in one cell per user"
                        + (draws > 1 ? ", for " + draws + " draws" : "") + "; --solution-axes names another order");
    }
}
