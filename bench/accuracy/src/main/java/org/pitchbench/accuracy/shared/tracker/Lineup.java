package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.spi.Arguments;

/** Loads the trackers that a call asks for. */
public final class Lineup {
    private final Trackers asked;
    private final Catalog catalog;

    public Lineup(Trackers asked) {
        this.asked = asked;
        this.catalog = new Catalog(
                plugins(),
                asked.timeLimitSeconds().isPresent()
                        ? TimeLimit.ofSeconds(asked.timeLimitSeconds().getAsDouble())
                        : TimeLimit.DEFAULT);
    }

    public List<Path> plugins() {
        return entries(Kind.PLUGIN).map(entry -> Path.of(entry.value())).toList();
    }

    public List<Tracker> trackers() {
        List<Tracker> trackers = new ArrayList<>();
        variants().forEach(variant -> trackers.add(catalog.tracker(variant)));
        asked.estimators().forEach(estimator -> trackers.add(catalog.tracker(estimator)));
        entries(Kind.TRACKS)
                .forEach(entry -> trackers.add(new Tracker(entry.name(), new FinishedTracks(Path.of(entry.value())))));
        entries(Kind.COMMAND).forEach(entry -> trackers.add(catalog.command(entry.name(), entry.value())));
        return trackers;
    }

    /** The chosen variants of our own and the plugins' estimators, in their standard spelling. */
    public List<String> estimatorVariants() {
        return variants().stream()
                .filter(variant -> catalog.ourNames().contains(Arguments.nameOf(variant))
                        || catalog.pluginNames().contains(Arguments.nameOf(variant)))
                .map(variant -> catalog.estimator(variant).variant())
                .toList();
    }

    /** A plugin's estimators all join, unless some are named. */
    private List<String> variants() {
        List<String> chosen = new ArrayList<>();
        entries(Kind.VARIANT).forEach(entry -> chosen.addAll(Grid.expand(entry.value())));
        if (asked.estimators().isEmpty() && asked.entries().stream().allMatch(entry -> entry.kind() == Kind.PLUGIN)) {
            chosen.addAll(catalog.ourNames());
        }
        if (chosen.stream().map(Arguments::nameOf).noneMatch(catalog.pluginNames()::contains)) {
            chosen.addAll(catalog.pluginNames());
        }
        return chosen;
    }

    private Stream<Entry> entries(Kind kind) {
        return asked.entries().stream().filter(entry -> entry.kind() == kind);
    }
}
