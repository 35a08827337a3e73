package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.entrant.Catalog;
import org.pitchbench.accuracy.internal.entrant.Entrant;
import org.pitchbench.accuracy.internal.entrant.FinishedTracks;
import org.pitchbench.accuracy.internal.entrant.Grid;
import org.pitchbench.accuracy.internal.entrant.TimeLimit;
import org.pitchbench.engine.spi.Arguments;
import picocli.CommandLine.Option;

/** The options that say which estimators are scored. */
final class EntrantChoice {
    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A variant, a grid such as warp:slope-step=0.5|1|2, or praat, rapt or swipe"
                    + " (default: every estimator). Repeatable.")
    List<String> variants = new ArrayList<>();

    @Option(names = "--plugin", paramLabel = "JAR", description = "A jar of estimators. Repeatable.")
    List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--tracks",
            paramLabel = "NAME=DIR",
            description = "Finished tracks: name.csv for each recording, in DIR or DIR/CORPUS. Repeatable.")
    List<String> tracks = new ArrayList<>();

    @Option(
            names = "--command",
            paramLabel = "NAME=TEMPLATE",
            description = "A program to run on each recording, without a shell. The template may hold {input},"
                    + " {output}, {min}, {max} and {hop}. Repeatable.")
    List<String> commands = new ArrayList<>();

    @Option(
            names = {"--time-limit", "--timeout"},
            paramLabel = "SECONDS",
            description = "For each recording (default: 60, plus ten times its length).")
    @Nullable
    Double limitSeconds;

    boolean isEmpty() {
        return variants.isEmpty() && plugins.isEmpty() && tracks.isEmpty() && commands.isEmpty();
    }

    /** The chosen variants of our own and the plugins' estimators, in their standard spelling. */
    List<String> estimatorVariants() {
        Catalog catalog = catalog();
        return chosen(catalog).stream()
                .filter(variant -> catalog.ourNames().contains(Arguments.nameOf(variant))
                        || catalog.pluginNames().contains(Arguments.nameOf(variant)))
                .map(variant -> catalog.estimator(variant).variant())
                .toList();
    }

    Catalog catalog() {
        return new Catalog(plugins, limitSeconds == null ? TimeLimit.DEFAULT : TimeLimit.ofSeconds(limitSeconds));
    }

    /** A plugin's estimators all join, unless some are named. */
    private List<String> chosen(Catalog catalog) {
        List<String> chosen = new ArrayList<>();
        variants.forEach(grid -> chosen.addAll(Grid.expand(grid)));
        if (variants.isEmpty() && tracks.isEmpty() && commands.isEmpty()) {
            chosen.addAll(catalog.ourNames());
        }
        if (chosen.stream().map(Arguments::nameOf).noneMatch(catalog.pluginNames()::contains)) {
            chosen.addAll(catalog.pluginNames());
        }
        return chosen;
    }

    List<Entrant> entrants() {
        Catalog catalog = catalog();
        List<Entrant> entrants = new ArrayList<>();
        chosen(catalog).forEach(variant -> entrants.add(catalog.entrant(variant)));
        tracks.forEach(pair -> entrants.add(
                named("--tracks NAME=DIR", pair, (name, dir) -> new Entrant(name, new FinishedTracks(Path.of(dir))))));
        commands.forEach(pair -> entrants.add(named("--command NAME=TEMPLATE", pair, catalog::command)));
        return entrants;
    }

    private static Entrant named(String form, String pair, BiFunction<String, String, Entrant> entrant) {
        int equals = pair.indexOf('=');
        if (equals < 0
                || pair.substring(0, equals).isBlank()
                || pair.substring(equals + 1).isBlank()) {
            throw new SettingsException("'" + pair + "' lacks a name or a value", "Write " + form);
        }
        return entrant.apply(pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
}
