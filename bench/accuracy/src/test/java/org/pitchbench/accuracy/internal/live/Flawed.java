package org.pitchbench.accuracy.internal.live;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** YIN, with a flaw that shows only live. */
record Flawed(String name, String liveFlaw) implements Method {
    Flawed(String flaw) {
        this(flaw, flaw);
    }

    @Override
    public String summary() {
        return name;
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        String flaw = setup.isLive() ? liveFlaw : "";
        if (flaw.equals("offline")) {
            throw new SettingsException("it needs the whole recording", "Give a file");
        }
        Deque<Double> history = new ArrayDeque<>(Collections.nCopies(flaw.equals("lags") ? 6 : 0, 0.0));
        Deque<Double> ready = new ArrayDeque<>();
        PitchStream yin = Estimator.of("yin").stream(
                setup.sampleRateHz(), Settings.DEFAULT.withRange(setup.minHz(), setup.maxHz()), row -> {
                    history.add(row.f0Hz());
                    ready.add(history.remove());
                });
        double holdSeconds =
                flaw.equals("holds") ? Double.POSITIVE_INFINITY : flaw.equals("peeks") ? yin.delaySeconds() + 0.022 : 0;
        return new Analysis() {
            private long pushed;
            private int given;
            private boolean muted;

            @Override
            public void push(float[] samples, int offset, int count) {
                long halfSecond = setup.sampleRateHz() / 2;
                if (pushed < halfSecond && pushed + count >= halfSecond) {
                    misbehave();
                }
                muted = flaw.equals("chunks") && count == 64;
                pushed += count;
                yin.push(samples, offset, count);
                give(pushed / (double) setup.sampleRateHz() - holdSeconds);
            }

            private void misbehave() {
                if (flaw.equals("throws") && pushed > 0 && setup.sampleRateHz() == 8000) {
                    throw new IllegalStateException("out of luck");
                }
                long end = System.nanoTime() + (flaw.equals("stalls") ? 100_000_000 : 0);
                while (System.nanoTime() < end) {
                    LockSupport.parkNanos(end - System.nanoTime());
                }
            }

            private void give(double untilSeconds) {
                for (; !ready.isEmpty() && given * setup.hopSeconds() <= untilSeconds; given++) {
                    double hz = ready.remove();
                    rows.add(hz, hz > 0 && !muted, 1);
                }
            }

            @Override
            public void finish() {
                yin.close();
                give(Double.POSITIVE_INFINITY);
            }

            @Override
            public double delaySeconds() {
                return flaw.equals("holds") ? 0 : yin.delaySeconds();
            }
        };
    }
}
