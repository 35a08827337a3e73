package org.pitchbench.reference.internal.egg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.internal.egg.Pulses.Pulse;
import org.pitchbench.reference.shared.track.TrackFiles;

/** The runs of pulses that are alike enough to be a voice. Their pulses are the closures, and give the F0. */
public final class Runs {
    private static final double LEAST_LIKENESS = 0.7;
    private static final int FEWEST_CYCLES = 3;

    /** Neighbouring cycles that differ by more than this have no one F0: the voice creaks, or a closure was missed. */
    private static final double IRREGULAR_RATIO = 1.25;

    /** Voicing seldom stops for less than this, so a shorter gap is more likely a fault of the signal. */
    private static final double SHORTEST_GAP_SECONDS = 0.03;

    private final List<List<Pulse>> runs = new ArrayList<>();

    public Runs(List<Pulse> pulses, DoublePredicate isPauseAtSeconds) {
        for (int first = 0, last = 0; first < pulses.size(); first = ++last) {
            while (last + 1 < pulses.size() && pulses.get(last + 1).likeness() >= LEAST_LIKENESS) {
                last++;
            }
            List<Pulse> run = pulses.subList(first, last + 1);
            if (last - first >= FEWEST_CYCLES && !isHum(run, isPauseAtSeconds)) {
                runs.add(run);
            }
        }
    }

    /** What is left of a buzz after its subtraction: pulses at the rate of the mains, in a pause. */
    private static boolean isHum(List<Pulse> run, DoublePredicate isPauseAtSeconds) {
        List<Pulse> cycles = run.subList(1, run.size());
        return 2
                        * cycles.stream()
                                .filter(pulse -> Hum.isMainsPeriod(pulse.periodSeconds())
                                        && isPauseAtSeconds.test(pulse.seconds()))
                                .count()
                >= cycles.size();
    }

    public double[] closureSeconds() {
        return runs.stream().flatMap(List::stream).mapToDouble(Pulse::seconds).toArray();
    }

    /**
     * A cycle's F0 holds at its middle, and rows lie between. A row has weight 0 in irregular cycles, in a short gap
     * between runs, and outside the runs where the signal is nonetheless strong.
     */
    public Track reference(
            double[] timesSeconds, double delaySeconds, DoublePredicate isStrongAtSeconds, Settings settings) {
        Track.Builder track = Track.builder(List.of(TrackFiles.WEIGHT));
        int run = 0;
        int cycle = 1;
        for (double rowSeconds : timesSeconds) {
            double seconds = rowSeconds - delaySeconds;
            while (run < runs.size() && seconds > endSeconds(run)) {
                run++;
                cycle = 1;
            }
            if (run == runs.size() || seconds < startSeconds(run)) {
                boolean inShortGap =
                        run > 0 && run < runs.size() && startSeconds(run) - endSeconds(run - 1) < SHORTEST_GAP_SECONDS;
                track.add(rowSeconds, 0, 0, 0, inShortGap || isStrongAtSeconds.test(seconds) ? 0 : 1);
                continue;
            }
            List<Pulse> pulses = runs.get(run);
            while (cycle + 2 < pulses.size() && middleSeconds(pulses.get(cycle + 1)) < seconds) {
                cycle++;
            }
            Pulse from = pulses.get(cycle);
            Pulse to = pulses.get(cycle + 1);
            double part = (seconds - middleSeconds(from)) / (middleSeconds(to) - middleSeconds(from));
            double ratio = from.periodSeconds() / to.periodSeconds();
            double f0Hz = (1 + Math.max(0, Math.min(1, part)) * (ratio - 1)) / from.periodSeconds();
            boolean known = Math.max(ratio, 1 / ratio) < IRREGULAR_RATIO
                    && f0Hz >= settings.minHz()
                    && f0Hz <= settings.maxHz();
            track.add(rowSeconds, Decimals.round(f0Hz, 4), 1, 0, known ? 1 : 0);
        }
        return track.build();
    }

    private double startSeconds(int run) {
        return runs.get(run).get(0).seconds();
    }

    private double endSeconds(int run) {
        return runs.get(run).get(runs.get(run).size() - 1).seconds();
    }

    private static double middleSeconds(Pulse cycleEnd) {
        return cycleEnd.seconds() - cycleEnd.periodSeconds() / 2;
    }
}
