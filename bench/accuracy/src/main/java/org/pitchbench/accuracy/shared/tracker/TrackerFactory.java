package org.pitchbench.accuracy.shared.tracker;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** What the name in a variant stands for, be it a method, a peer or a worker: its parameters, and how to run it. */
public record TrackerFactory(
        String name,
        String summary,
        List<Parameter> parameters,
        Map<String, String> presets,
        Function<Arguments, Backend> backend) {

    public Arguments arguments(String variant) {
        return Arguments.parse(variant, parameters, presets);
    }

    /** A variant, under its standard spelling. */
    public Tracker tracker(String variant) {
        Arguments arguments = arguments(variant);
        return new Tracker(arguments.variant(), backend.apply(arguments));
    }
}
