package org.pitchbench.engine.internal.method.salience;

import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.model.ModelHeader;
import org.pitchbench.engine.shared.model.TrainedMethod;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** A small convolutional network scores the likely pitches over time, and the waveform then gives the exact F0. */
public final class Salience implements TrainedMethod {
    private static final Parameter THRESHOLD =
            Parameter.number("threshold", 0.4, 0, 1, "the least confidence of a voiced row");
    private static final Parameter DELAY = Parameter.choice(
            "delay", "100", List.of("100", "50", "25"), "the most milliseconds that a stream's row may wait");
    private static final Parameter MODEL =
            Parameter.text("model", "", "a file from salience_training, in place of the built-in weights");

    @Override
    public String name() {
        return "salience";
    }

    @Override
    public String summary() {
        return "a small convolutional network that scores the likely pitches over time";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(THRESHOLD, DELAY, MODEL);
    }

    @Override
    public ModelHeader header(Arguments arguments) {
        return SalienceModel.of(arguments.text(MODEL)).header();
    }

    @Override
    public double defaultMinHz(Arguments arguments) {
        return isVersion1(arguments) ? USUAL_MIN_HZ : 27;
    }

    @Override
    public double defaultMaxHz(Arguments arguments) {
        return isVersion1(arguments) ? USUAL_MAX_HZ : 4200;
    }

    private static boolean isVersion1(Arguments arguments) {
        return SalienceModel.of(arguments.text(MODEL)).framing() == Framing.VERSION_1;
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        Arguments arguments = setup.arguments();
        SalienceModel model = SalienceModel.of(arguments.text(MODEL));
        int delayMs = arguments.integer(DELAY);
        if (delayMs < 100 && model.framing() == Framing.VERSION_1) {
            throw new SettingsException(
                    "salience: " + arguments.text(MODEL) + " is a model of version 1, which has no low delay",
                    "Leave delay out, or train a new model with 'python -m salience_training train --from' this one");
        }
        Framing framing = delayMs < 100 ? Framing.LOW_DELAY : model.framing();
        return new SalienceAnalysis(setup, model, framing, delayMs == 50 ? 2 : 0, arguments.number(THRESHOLD), rows);
    }
}
