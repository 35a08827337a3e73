package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.spi.Arguments;

/** Loads the trackers that a call asks for. Closing it stops their workers. */
public final class Lineup implements AutoCloseable {
    private static final Set<Kind> KEEP_BUILT_IN = Set.of(Kind.PLUGIN, Kind.PYTHON, Kind.WORKER, Kind.DEPENDS);

    private final Trackers asked;
    private final Catalog catalog;

    public Lineup(Trackers asked) {
        this.asked = asked;
        this.catalog = new Catalog(asked);
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Those without a label. */
    public List<Path> plugins() {
        return entries(Kind.PLUGIN)
                .filter(entry -> entry.name().isEmpty())
                .map(entry -> Path.of(entry.value()))
                .toList();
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

    /** The estimators of each label's plugins all join, unless some are named. So does each worker. */
    private List<String> variants() {
        List<String> chosen = new ArrayList<>();
        entries(Kind.VARIANT)
                .forEach(
                        entry -> Grid.expand(entry.value()).forEach(variant -> chosen.addAll(underEachLabel(variant))));
        if (asked.estimators().isEmpty()
                && asked.entries().stream().allMatch(entry -> KEEP_BUILT_IN.contains(entry.kind()))) {
            chosen.addAll(catalog.ourNames());
        }
        List<String> named = chosen.stream().map(Arguments::nameOf).toList();
        List<String> namedLabels = named.stream()
                .filter(catalog.pluginNames()::contains)
                .map(Lineup::labelOf)
                .toList();
        catalog.pluginNames().stream()
                .filter(name -> !namedLabels.contains(labelOf(name)))
                .forEach(chosen::add);
        catalog.workerNames().stream().filter(name -> !named.contains(name)).forEach(chosen::add);
        return chosen;
    }

    /** {@code mine} stands for {@code old/mine} and {@code new/mine} if nothing has that name alone. */
    private List<String> underEachLabel(String variant) {
        String name = Arguments.nameOf(variant);
        List<String> labelled = catalog.pluginNames().stream()
                .filter(each -> each.equals(labelOf(each) + name))
                .map(each -> labelOf(each) + variant.strip())
                .toList();
        boolean standsAlone =
                catalog.method(name).isPresent() || catalog.workerNames().contains(name);
        return standsAlone || labelled.isEmpty() ? List.of(variant) : labelled;
    }

    /** With its slash. */
    private static String labelOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private Stream<Entry> entries(Kind kind) {
        return asked.entries().stream().filter(entry -> entry.kind() == kind);
    }

    @Override
    public void close() {
        catalog.close();
    }
}
