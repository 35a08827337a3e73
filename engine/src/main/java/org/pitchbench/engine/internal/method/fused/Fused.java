package org.pitchbench.engine.internal.method.fused;

import java.util.List;
import org.pitchbench.engine.shared.model.ModelHeader;
import org.pitchbench.engine.shared.model.TrainedMethod;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Small networks judge a few candidates in each frame. It is the fastest of the accurate estimators. */
public final class Fused implements TrainedMethod {
    private static final Parameter BIAS = Parameter.number("bias", 0.2, -5, 5, "leaning toward voiced, as log odds");
    private static final Parameter JUMP = Parameter.number("jump", 6, 0, 50, "cost of a change of F0, per octave");
    private static final Parameter SWITCH = Parameter.number("switch", 1.5, 0, 20, "cost of a change of voicing");
    private static final Parameter WAIT =
            Parameter.number("wait", 10, 0, 500, "how long a stream's path may take to settle, ms");
    private static final Parameter MODEL =
            Parameter.text("model", "", "a file from 'pitchbench train', in place of the built-in weights");
    private static final double FRAME_MS = 10;

    @Override
    public String name() {
        return "fused";
    }

    @Override
    public String summary() {
        return "candidates from the spectrum and the waveform, judged by small networks";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(BIAS, JUMP, SWITCH, WAIT, MODEL);
    }

    @Override
    public ModelHeader header(Arguments arguments) {
        return FusedModel.of(arguments.text(MODEL)).header();
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        Arguments arguments = setup.arguments();
        FusedModel model = FusedModel.of(arguments.text(MODEL));
        FusedAnalysis.Path path =
                new FusedAnalysis.Path(arguments.number(BIAS), arguments.number(JUMP), arguments.number(SWITCH), (int)
                        (arguments.number(WAIT) / FRAME_MS));
        return FusedAnalysis.start(setup, model, path, rows);
    }
}
