package org.pitchbench.engine.internal.method.salience;

import java.util.List;
import org.pitchbench.engine.shared.model.ModelHeader;
import org.pitchbench.engine.shared.model.TrainedMethod;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** A small convolutional network scores every pitch over time, and the waveform then gives the exact F0. */
public final class Salience implements TrainedMethod {
    private static final Parameter THRESHOLD =
            Parameter.number("threshold", 0.45, 0, 1, "the least confidence of a voiced row");
    private static final Parameter MODEL =
            Parameter.text("model", "", "a file from salience_training, in place of the built-in weights");

    @Override
    public String name() {
        return "salience";
    }

    @Override
    public String summary() {
        return "a small convolutional network that scores every pitch over time";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(THRESHOLD, MODEL);
    }

    @Override
    public ModelHeader header(Arguments arguments) {
        return SalienceModel.of(arguments.text(MODEL)).header();
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        Arguments arguments = setup.arguments();
        return new SalienceAnalysis(setup, SalienceModel.of(arguments.text(MODEL)), arguments.number(THRESHOLD), rows);
    }
}
