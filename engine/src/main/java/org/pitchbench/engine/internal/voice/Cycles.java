package org.pitchbench.engine.internal.voice;

import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.internal.contour.Contour;

/**
 * Walks through the voiced stretches of a recording from cycle to cycle. The track says about how long each is, and the
 * waveform exactly.
 */
public final class Cycles {
    /** How much of its distance from the pulse the walk makes up in each cycle. */
    private static final double PULL = 0.2;

    /** Fitting a cycle's delay, level and gain takes out this many samples' worth of its noise. */
    private static final int FITTED = 3;

    private final Contour contour;
    private final double endSeconds;
    private final Consumer<Cycle> cycles;
    private final Waveform waveform;
    private final CyclePair pair;
    private final CycleDifference difference;
    private final Cycle cycle = new Cycle();

    /** The time of the next cycle's pulse. */
    private double seconds;

    private Cycles(Audio audio, Contour contour, Consumer<Cycle> cycles) {
        this.contour = contour;
        this.endSeconds = audio.durationSeconds();
        this.cycles = cycles;
        this.waveform = new Waveform(audio, audio.sampleRateHz());
        this.pair = new CyclePair(waveform);
        this.difference =
                new CycleDifference((int) (2.0 * Waveform.LONGEST_PERIOD * waveform.rateHz / waveform.lowRateHz));
    }

    /** Gives the cycles in order, in fixed memory. */
    public static void replay(Audio audio, Contour contour, Consumer<Cycle> cycles) {
        Cycles walk = new Cycles(audio, contour, cycles);
        walk.waveform.replay(walk::advance);
    }

    private void advance(double untilSeconds) {
        while (seconds < untilSeconds) {
            double hz = contour.hzAt(seconds);
            hz = waveform.suits(hz) ? contour.hzAt(seconds + 0.5 / hz) : hz;
            if (waveform.suits(hz) && seconds >= 1 / hz && seconds + 2.5 / hz < endSeconds) {
                step(1 / hz);
            } else {
                seconds += Contour.STEP_SECONDS / 4;
                cycle.matched = false;
            }
        }
    }

    private void step(double expectedSeconds) {
        cycle.follows = cycle.matched;
        pair.moveTo(seconds, expectedSeconds);
        pair.pullToPulse(cycle.follows ? PULL : 1);
        cycle.matched = pair.match();
        cycle.startSeconds = pair.pulseSeconds();
        cycle.periodSeconds = cycle.matched ? pair.periodSeconds() : expectedSeconds;
        int rateHz = waveform.rateHz;
        int first = waveform.whole.place(Math.round((cycle.startSeconds - CyclePair.LEAD * expectedSeconds) * rateHz));
        difference.measure(waveform.whole.samples, waveform.gain, first, cycle.periodSeconds * rateHz);
        cycle.noiseShare = difference.noiseShare() * (1 + FITTED / (double) difference.count());
        if (cycle.matched) {
            pair.measureAmplitudes(cycle);
            cycle.timeVariance = pair.timeVariance();
            cycle.amplitudeVariance =
                    difference.whiteVariance() * waveform.lowRateHz / rateHz * pair.amplitudeNoiseGain();
        }
        cycles.accept(cycle);
        seconds = cycle.startSeconds + cycle.periodSeconds;
    }
}
