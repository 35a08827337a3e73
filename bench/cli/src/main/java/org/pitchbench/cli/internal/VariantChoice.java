package org.pitchbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.engine.Estimator;
import org.pitchbench.speed.shared.jvm.Jvm;
import picocli.CommandLine.Option;

/** The options that say which estimators are timed. */
final class VariantChoice extends PluginOptions {
    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A variant or a grid (default: every estimator; for threads, the default one). Repeatable.")
    List<String> variants = new ArrayList<>();

    Jvm jvm() {
        return Jvm.likeThis(trackers());
    }

    List<String> orStandard() {
        return chosenOr(Stream.of(Estimator.standard().variant()));
    }

    List<String> orAll() {
        Catalog catalog = catalog();
        return chosenOr(Stream.concat(catalog.ourNames().stream(), catalog.pluginNames().stream()));
    }

    List<String> orAllWithPeers() {
        return chosenOr(Stream.concat(orAll().stream(), catalog().peerNames().stream()));
    }

    private List<String> chosenOr(Stream<String> usual) {
        Catalog catalog = catalog();
        return (variants.isEmpty() ? usual : variants.stream().flatMap(grid -> Grid.expand(grid).stream()))
                .map(variant -> catalog.estimator(variant).variant())
                .distinct()
                .toList();
    }
}
