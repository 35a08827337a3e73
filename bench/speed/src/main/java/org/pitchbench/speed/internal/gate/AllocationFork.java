package org.pitchbench.speed.internal.gate;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Workload;

/**
 * Counts what estimators allocate for each frame: the bytes for a long file less those for a short one, without the
 * track that is their output. Its arguments are the most tries, then each variant with the figure that ends its tries.
 */
public final class AllocationFork {
    static final String RESULT = "bytes ";
    private static final int REPEATS = 3;

    private record Cost(long bytes, int frames) {}

    private AllocationFork() {}

    public static void main(String[] arguments) {
        TrackerRegistry registry = Jvm.registry();
        float[] speech = Workload.speech();
        FloatBuffer repeated = FloatBuffer.allocate(REPEATS * speech.length);
        while (repeated.hasRemaining()) {
            repeated.put(speech);
        }
        try (TempFolder scratch = new TempFolder()) {
            Path brief = WavWriter.writeUnclipped(scratch.file("a.wav"), Audio.of(speech, Workload.RATE_HZ));
            Path lengthy =
                    WavWriter.writeUnclipped(scratch.file("b.wav"), Audio.of(repeated.array(), Workload.RATE_HZ));
            for (int i = 1; i < arguments.length; i += 2) {
                Estimator estimator = registry.estimator(arguments[i]);
                // Loading classes allocates too, and so does making buffers that later calls use again.
                cost(estimator, lengthy);
                double bytes = Double.POSITIVE_INFINITY;
                double enough = Double.parseDouble(arguments[i + 1]);
                for (int tries = Integer.parseInt(arguments[0]); tries > 0 && bytes > enough; tries--) {
                    // The long file goes first, so that whatever warm-up is left raises the figure.
                    Cost more = cost(estimator, lengthy);
                    Cost less = cost(estimator, brief);
                    bytes = (more.bytes() - less.bytes()) / (double) (more.frames() - less.frames());
                }
                System.out.println(RESULT + Math.max(0, bytes));
            }
        }
        // A plugin's own threads would keep this JVM alive.
        System.exit(0);
    }

    private static Cost cost(Estimator estimator, Path wav) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Audio audio = Audio.open(wav);
        double[] columns = new double[estimator.columns().size()];
        long start = threads.getCurrentThreadAllocatedBytes();
        int frames = estimator.track(audio, Workload.SETTINGS).size();
        long tracked = threads.getCurrentThreadAllocatedBytes();
        Track.Builder output = Track.builder(estimator.columns());
        for (int frame = 0; frame < frames; frame++) {
            output.add(frame, 0, 0, 0, columns);
        }
        long outputBytes = threads.getCurrentThreadAllocatedBytes() - tracked;
        return new Cost(tracked - start - outputBytes, frames);
    }
}
