package org.pitchbench.engine.internal.method.gci;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.ClosureMethod;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Glottal closures from the LPC residual, joined by the cheapest path through a lattice of cycles. */
public final class Gci implements ClosureMethod {
    private static final Parameter POLARITY = Parameter.choice(
            "polarity",
            "auto",
            List.of("auto", "normal", "inverted"),
            "normal has closures as negative peaks of the residual; auto decides from its skew");
    private static final Parameter WINDOW =
            Parameter.number("window", 12, 3, 50, "length that is correlated, ms; grows to fit the range");
    private static final Parameter PERIODICITY =
            Parameter.number("periodicity", 0.6, 0, 1, "correlation at which a cycle costs what being unvoiced does");
    private static final Parameter SILENCE = Parameter.number(
            "silence", -30, -120, 0, "low-band level under which unvoiced gets cheaper, dB from the signal's peak");
    private static final Parameter GRADE =
            Parameter.number("grade", 0.3, 0, 2, "worth of a pulse's height and shape against the correlation");
    private static final Parameter OCTAVE =
            Parameter.number("octave", 0.08, 0, 0.5, "cost of a period for each octave that it is longer");
    private static final Parameter PERIOD_CHANGE =
            Parameter.number("period-change", 0.5, 0, 10, "cost of a change of period between cycles, for each octave");
    private static final Parameter VOICING_CHANGE =
            Parameter.number("voicing-change", 0.3, 0, 5, "cost of a start or an end of voicing");

    /** The work grows with the cube of the highest F0, and no glottis closes faster. */
    private static final double HIGHEST_HZ = 4000;

    @Override
    public String name() {
        return "gci";
    }

    @Override
    public String summary() {
        return "glottal closures from the LPC residual, as in REAPER";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POLARITY, WINDOW, PERIODICITY, SILENCE, GRADE, OCTAVE, PERIOD_CHANGE, VOICING_CHANGE);
    }

    @Override
    public List<String> statistics() {
        return List.of("peak", "polarity");
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        return analysis(setup, rows, seconds -> {});
    }

    @Override
    public Analysis start(Setup setup, Rows rows, DoubleConsumer closureSeconds) {
        return setup.recording().isEmpty()
                ? analysis(setup, rows, closureSeconds)
                : new AlignedClosures(setup, found -> analysis(setup, rows, found), closureSeconds);
    }

    private static Analysis analysis(Setup setup, Rows rows, DoubleConsumer closureSeconds) {
        Arguments arguments = setup.arguments();
        if (setup.maxHz() > HIGHEST_HZ) {
            throw new SettingsException(
                    arguments.variant() + " cannot look for closures at " + Decimals.shortest(setup.maxHz()) + " Hz",
                    "Give a max of at most " + Decimals.shortest(HIGHEST_HZ) + " Hz");
        }
        Costs costs = new Costs(
                arguments.number(PERIODICITY),
                arguments.number(SILENCE),
                arguments.number(GRADE),
                arguments.number(OCTAVE),
                arguments.number(PERIOD_CHANGE),
                arguments.number(VOICING_CHANGE));
        int direction = switch (arguments.text(POLARITY)) {
            case "normal" -> -1;
            case "inverted" -> 1;
            default -> 0;
        };
        return new ClosureAnalysis(
                setup, new CycleRows(setup, rows, closureSeconds), costs, arguments.number(WINDOW), direction);
    }
}
