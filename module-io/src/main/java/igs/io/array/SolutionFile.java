package igs.io.array;

import igs.io.array.format.Format;
import igs.io.file.Text;
import igs.io.json.StatedPoint;
import igs.io.json.StatedSolution;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.RealMatrix;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Solutions in an array file: those that {@link SolutionArrays} wrote, or a user's own covariances, precoders or powers.
 * The network's transmit antennas settle how the axes are read.
 */
public final class SolutionFile {
    /** A solver leaves covariances far closer to Hermitian than this, and a precoder is nowhere near. */
    private static final double HERMITIAN = 1e-3;

    private record Taken(Signals signals, Optional<Signals> precoders, List<String> warnings) {}

    private final Variables variables;
    private final SolutionChoice choice;
    private final Map<List<Integer>, Taken> byAntennas = new ConcurrentHashMap<>();

    private SolutionFile(Variables variables, SolutionSelection selection) {
        this.variables = variables;
        choice = new SolutionChoice(variables, selection);
    }

    /** Lists a file's variables. */
    public static SolutionFile read(Path path, SolutionSelection selection) {
        return ArrayFile.withinHeap(() -> new SolutionFile(new Variables(Format.list(path)), selection));
    }

    /** Returns the number of solutions. */
    public int count(Network network) {
        return taken(network).signals.draws();
    }

    /** Returns a sentence that says which variables were taken, and how. */
    public String description(Network network) {
        return taken(network).signals.describe();
    }

    /** Returns a sentence for each other reading that is likely, with the flag that selects it. */
    public List<String> warnings(Network network) {
        return taken(network).warnings;
    }

    /** Returns a solution, counted from 0. Its covariances are as stored, not symmetrised. */
    public StatedSolution draw(int index, Network network) {
        List<Integer> antennas = antennas(network);
        Taken taken = taken(network);
        Signals signals = taken.signals;
        UserMatrices matrices = signals.matrices();
        Claims claims = new Claims(variables, signals.variable());
        claims.checkAntennas(matrices, Objects.checkIndex(index, signals.draws()), antennas);
        Map<String, List<RealMatrix>> forms = new LinkedHashMap<>();
        forms.put(signals.variable().title(), covariances(signals, index, antennas));
        taken.precoders.ifPresent(other -> forms.put(other.variable().title(), covariances(other, index, antennas)));
        if (choice.isGuessed(signals) && signals.asymmetry(index, antennas) > HERMITIAN) {
            throw new InvalidInputException(
                    signals.variable().title(),
                    "has square matrices that are not Hermitian; give --solution-as precoders if that is what they"
                            + " are, or else --solution-as covariances");
        }
        StatedPoint point = StatedPoint.of(forms, network);
        return new StatedSolution(
                point.covariances(),
                claims.signaling(),
                claims.perUser("rates", matrices, index).map(rates -> rates.subList(0, antennas.size())),
                claims.perUser("powers", matrices, index).map(powers -> powers.subList(0, antennas.size())),
                claims.value(matrices, index),
                point.conflicts());
    }

    private static List<RealMatrix> covariances(Signals signals, int draw, List<Integer> antennas) {
        try {
            return signals.draw(draw, antennas);
        } catch (InvalidInputException fault) {
            throw fault.within(Text.printable(signals.variable().name()));
        }
    }

    private Taken taken(Network network) {
        return byAntennas.computeIfAbsent(
                antennas(network),
                antennas -> ArrayFile.withinHeap(() -> {
                    List<Signals> readings = choice.readings(antennas);
                    Signals first = readings.get(0);
                    return new Taken(first, choice.precodersBeside(first, antennas), doubts(readings, antennas));
                }));
    }

    private List<String> doubts(List<Signals> readings, List<Integer> antennas) {
        List<String> doubts = new ArrayList<>();
        Signals first = readings.get(0);
        String title = first.variable().title();
        readings.stream()
                .skip(1)
                .filter(other ->
                        Layouts.attempt(() -> differ(first, other, antennas)).orElse(false))
                .findFirst()
                .ifPresent(other -> doubts.add(
                        title + " is read with " + first.options() + ", but " + other.options() + " fits as well"));
        if (choice.isGuessed(first) && first.variable().stem().matches("(?i)[vwf](?:_.*|opt)?")) {
            doubts.add(title + " is read as covariances, which for one antenna are powers; if it holds precoders or"
                    + " amplitudes, give --solution-as precoders");
        }
        return List.copyOf(doubts);
    }

    private static boolean differ(Signals one, Signals other, List<Integer> antennas) {
        List<RealMatrix> mine = one.draw(0, antennas);
        List<RealMatrix> theirs = other.draw(0, antennas);
        return one.draws() != other.draws()
                || IntStream.range(0, mine.size())
                        .anyMatch(k -> mine.get(k).minus(theirs.get(k)).maxAbs()
                                > Signals.ROUND_OFF * mine.get(k).maxAbs());
    }

    private static List<Integer> antennas(Network network) {
        return IntStream.range(0, network.users())
                .mapToObj(network::txAntennasOf)
                .toList();
    }
}
