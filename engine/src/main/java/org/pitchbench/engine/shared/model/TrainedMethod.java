package org.pitchbench.engine.shared.model;

import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;

/** A method with learned weights. */
public interface TrainedMethod extends Method {
    /** The header of the model that these arguments select. */
    ModelHeader header(Arguments arguments);
}
