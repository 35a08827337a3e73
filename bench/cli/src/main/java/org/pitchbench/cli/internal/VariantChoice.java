package org.pitchbench.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.EstimatorOptions;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.engine.Estimator;

/** The options that say which estimators are timed. */
final class VariantChoice extends EstimatorOptions {

    List<String> orStandard() {
        return chosenOr(Stream.of(Estimator.standard().variant()));
    }

    List<String> orAll() {
        TrackerRegistry registry = registry();
        return chosenOr(Stream.concat(registry.ourNames().stream(), registry.pluginNames().stream()));
    }

    List<String> orAllWithPeers() {
        return chosenOr(Stream.concat(orAll().stream(), registry().peerNames().stream()));
    }

    /** Those that are named may be outside programs too. */
    List<String> trackersOrAll() {
        return variants.isEmpty() ? orAll() : named().toList();
    }

    private Stream<String> named() {
        return variants.stream().flatMap(grid -> Grid.expand(grid).stream());
    }

    private List<String> chosenOr(Stream<String> usual) {
        TrackerRegistry registry = registry();
        return (variants.isEmpty() ? usual : named())
                .map(variant -> registry.estimator(variant).variant())
                .distinct()
                .toList();
    }
}
