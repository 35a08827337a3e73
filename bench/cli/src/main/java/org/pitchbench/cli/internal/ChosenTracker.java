package org.pitchbench.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.score.Interpolator;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Arguments;

/** What {@code track} runs: an estimator in this process, or a worker or a peer in another. Thread-safe. */
sealed interface ChosenTracker extends AutoCloseable {
    String name();

    List<String> columns();

    void track(String recording, Audio audio, Settings settings, Consumer<Row> rows);

    @Override
    void close();

    /** A built-in estimator needs no catalog, which takes time to load. */
    static ChosenTracker of(@Nullable String given, OwnEstimatorOptions own, boolean needsGrid) {
        if (own.isEmpty()
                && (given == null
                        || Estimator.methods().stream()
                                .anyMatch(method -> method.name().equals(Arguments.nameOf(given))))) {
            return new InProcess(given == null ? Estimator.standard() : Estimator.of(given));
        }
        Catalog catalog = own.catalog();
        try {
            String variant = PluginOptions.variant(given, catalog);
            return catalog.method(Arguments.nameOf(variant)).isPresent()
                    ? new InProcess(catalog.estimator(variant))
                    : new Outside(catalog, catalog.tracker(variant), needsGrid);
        } catch (RuntimeException e) {
            catalog.close();
            throw e;
        }
    }

    record InProcess(Estimator estimator) implements ChosenTracker {
        @Override
        public String name() {
            return estimator.variant();
        }

        @Override
        public List<String> columns() {
            return estimator.columns();
        }

        @Override
        public void track(String recording, Audio audio, Settings settings, Consumer<Row> rows) {
            estimator.track(audio, settings, rows);
        }

        @Override
        public void close() {}
    }

    /** Another program chooses its own times. Where rows must lie on the grid, it is read there as the scores read it. */
    record Outside(Catalog catalog, Tracker tracker, boolean needsGrid) implements ChosenTracker {
        @Override
        public String name() {
            return tracker.name();
        }

        @Override
        public List<String> columns() {
            return List.of();
        }

        @Override
        public void track(String recording, Audio audio, Settings settings, Consumer<Row> rows) {
            try {
                Track track = tracker.source().track(new TrackerInput("", recording, audio, settings));
                (needsGrid ? onGrid(track, audio, settings.hopMs() / 1000) : track).forEach(rows);
            } catch (TrackerFailure e) {
                throw new InputException(
                        recording,
                        name() + " " + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                        "Check the estimator",
                        e);
            }
        }

        private static Track onGrid(Track track, Audio audio, double hopSeconds) {
            double hops = (audio.sampleCount() - 1.0) / audio.sampleRateHz() / hopSeconds;
            double[] seconds = new double[(int) Math.max(0, Math.floor(hops + 1e-7) + 1)];
            Arrays.setAll(seconds, row -> Decimals.round(row * hopSeconds, 6));
            double[] cents = Interpolator.of(track).centsAt(seconds, 0);
            Track.Builder even = Track.builder(List.of());
            for (int row = 0, nearest = 0; row < seconds.length; row++) {
                while (nearest + 1 < track.size()
                        && track.timeSeconds(nearest) + track.timeSeconds(nearest + 1) < 2 * seconds[row]) {
                    nearest++;
                }
                even.add(seconds[row], Cents.toHz(cents[row]), track.size() == 0 ? 0 : track.confidence(nearest), 0);
            }
            return even.build();
        }

        @Override
        public void close() {
            catalog.close();
        }
    }
}
