package org.pitchbench.engine.internal.method.gci;

import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.pitchbench.engine.internal.voice.MarkAligner;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Setup;

/** Holds a recording's closures back until its end, and then places them exactly in a second pass. */
final class AlignedClosures implements Analysis {
    private final Setup setup;
    private final DoubleStream.Builder rough = DoubleStream.builder();
    private final Analysis analysis;
    private final DoubleConsumer closureSeconds;

    AlignedClosures(Setup setup, Function<DoubleConsumer, Analysis> start, DoubleConsumer closureSeconds) {
        this.setup = setup;
        this.analysis = start.apply(rough);
        this.closureSeconds = closureSeconds;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        analysis.push(samples, offset, count);
    }

    @Override
    public void finish() {
        analysis.finish();
        DoubleStream.of(MarkAligner.align(
                        setup.recording().orElseThrow(),
                        setup.sampleRateHz(),
                        rough.build().toArray()))
                .forEach(closureSeconds);
    }

    @Override
    public double delaySeconds() {
        return analysis.delaySeconds();
    }
}
