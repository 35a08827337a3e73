package org.pitchbench.engine.spi;

import java.util.function.DoubleConsumer;

/** A method that finds glottal closure instants on its way to F0. */
public interface ClosureMethod extends Method {
    /**
     * Starts on one signal, and reports its closures as well as its rows.
     *
     * @param closureSeconds takes the time of each closure, in rising order. The times must not depend on the hop.
     */
    Analysis start(Setup setup, Rows rows, DoubleConsumer closureSeconds);

    @Override
    default Analysis start(Setup setup, Rows rows) {
        return start(setup, rows, seconds -> {});
    }
}
