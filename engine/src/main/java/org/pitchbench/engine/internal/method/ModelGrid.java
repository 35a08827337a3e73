package org.pitchbench.engine.internal.method;

import java.util.Optional;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.Stage;

/** A setup with the hop that the learned models were trained at, whatever was asked for. */
public record ModelGrid(Setup asked) implements Setup, Probe {
    public static final double HOP_SECONDS = 0.01;

    @Override
    public double hopSeconds() {
        return HOP_SECONDS;
    }

    @Override
    public Probe probe() {
        return this;
    }

    @Override
    public boolean wants(long frame) {
        for (long row = firstRow(frame); row < firstRow(frame + 1); row++) {
            if (asked.probe().wants(row)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void show(long frame, Stage stage) {
        for (long row = firstRow(frame); row < firstRow(frame + 1); row++) {
            if (asked.probe().wants(row)) {
                asked.probe().show(row, stage);
            }
        }
    }

    /** The first row that is nearer to this frame than to the one before. */
    private long firstRow(long frame) {
        return Math.max(0, (long) Math.ceil((frame - 0.5) * HOP_SECONDS / asked.hopSeconds()));
    }

    @Override
    public int sampleRateHz() {
        return asked.sampleRateHz();
    }

    @Override
    public double minHz() {
        return asked.minHz();
    }

    @Override
    public double maxHz() {
        return asked.maxHz();
    }

    @Override
    public int threads() {
        return asked.threads();
    }

    @Override
    public boolean isLive() {
        return asked.isLive();
    }

    @Override
    public Arguments arguments() {
        return asked.arguments();
    }

    @Override
    public Optional<Recording> recording() {
        return asked.recording();
    }
}
