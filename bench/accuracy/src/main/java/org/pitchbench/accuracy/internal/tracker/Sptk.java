package org.pitchbench.accuracy.internal.tracker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.process.Programs;
import org.pitchbench.engine.spi.Parameter;

/** RAPT or SWIPE' from SPTK 3, which take bare floats on the scale of 16-bit samples. */
public final class Sptk extends Peer {
    private static final int RATE_KHZ = 16;
    private static final float FULL_SCALE = 32_768;
    private static final double RAPT_SHIFT_MS = 6;
    private static final double SWIPE_SHIFT_MS = -1;

    // RAPT adds noise of a fixed level, which drowns a recording that does not use its 16 bits.
    private static final Parameter PEAK = Parameter.number(
            "peak", 1, 0, 1000, "the recording is scaled to this peak, with full scale at 1; 0 leaves it alone");

    private final String algorithm;
    private final String threshold;
    private final double peak;

    private Sptk(String name, String algorithm, double threshold, double peak, double shiftMs, TimeLimit limit) {
        super(locate(name), shiftMs, limit);
        this.algorithm = algorithm;
        this.threshold = Decimals.shortest(threshold);
        this.peak = peak;
    }

    public static TrackerFactory rapt(TimeLimit limit) {
        return factory(
                "rapt",
                "RAPT, from SPTK 3",
                "0",
                Parameter.number("voicing", 0, -1, 1, "bias towards voiced"),
                Shift.parameter(RAPT_SHIFT_MS),
                limit);
    }

    public static TrackerFactory swipe(TimeLimit limit) {
        return factory(
                "swipe",
                "SWIPE', from SPTK 3",
                "1",
                Parameter.number("voicing", 0.3, 0, 1, "least strength of a voiced frame"),
                Shift.parameter(SWIPE_SHIFT_MS),
                limit);
    }

    private static TrackerFactory factory(
            String name, String summary, String algorithm, Parameter voicing, Parameter shift, TimeLimit limit) {
        return new TrackerFactory(
                name,
                summary,
                List.of(voicing, PEAK, shift),
                Map.of(),
                arguments -> new Sptk(
                        name,
                        algorithm,
                        arguments.number(voicing),
                        arguments.number(PEAK),
                        arguments.number(shift),
                        limit));
    }

    private static Path locate(String name) {
        return Programs.locate("sptk")
                .orElseThrow(() -> new SettingsException(
                        name + " needs the program 'sptk', which is not on the PATH",
                        "Install it, as with 'apt install sptk'"));
    }

    @Override
    String call() {
        return "sptk pitch -a " + algorithm + " " + thresholdFlag() + " " + threshold + " -s " + RATE_KHZ
                + " -p hop -L min_f0 -H max_f0 -o 1" + (peak > 0 ? ", at a peak of " + Decimals.shortest(peak) : "");
    }

    @Override
    List<String> prepare(TrackerInput input, TempFolder scratch) {
        float[] samples =
                Resampler.resample(input.audio().samples(), input.audio().sampleRateHz(), 1000 * RATE_KHZ);
        double found = 0;
        for (float sample : samples) {
            found = Math.max(found, Math.abs(sample));
        }
        double gain = FULL_SCALE * (peak > 0 && found > 0 ? peak / found : 1);
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Float.BYTES).order(ByteOrder.nativeOrder());
        for (float sample : samples) {
            bytes.putFloat((float) (sample * gain));
        }
        Path file = scratch.file("input.f32");
        WholeFile.writeBytes(file, out -> out.write(bytes.array()));
        Settings settings = input.settings();
        return List.of(
                program().toString(),
                "pitch",
                "-a",
                algorithm,
                thresholdFlag(),
                threshold,
                "-s",
                Integer.toString(RATE_KHZ),
                "-p",
                Long.toString(hopSamples(settings)),
                "-L",
                Decimals.shortest(settings.minHz()),
                "-H",
                Decimals.shortest(settings.maxHz()),
                "-o",
                "1",
                file.toString());
    }

    @Override
    Track collect(TrackerInput input, TempFolder scratch) throws IOException {
        FloatBuffer f0Hz = ByteBuffer.wrap(Files.readAllBytes(scratch.file(STANDARD_OUTPUT)))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        if (f0Hz.limit() == 0) {
            throw new IOException("no frames");
        }
        return shifted(f0Hz.limit(), 0, hopSamples(input.settings()) / (1000.0 * RATE_KHZ), f0Hz::get);
    }

    private String thresholdFlag() {
        return algorithm.equals("0") ? "-T" : "-t";
    }

    private static long hopSamples(Settings settings) {
        return Math.round(settings.hopMs() * RATE_KHZ);
    }
}
