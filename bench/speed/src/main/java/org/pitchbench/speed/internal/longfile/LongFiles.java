package org.pitchbench.speed.internal.longfile;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Workload;

/** Runs the {@code track} command, in a small heap, on an hour of stereo and on a tenth of that. */
public final class LongFiles {
    private static final String GATE = "long files";
    private static final String COMMAND = "org.pitchbench.cli.Main";
    private static final String HEAP = "-Xmx256m";
    private static final int RATE_HZ = 44_100;
    private static final int HOUR_SECONDS = 3600;
    private static final int TENTH_SECONDS = HOUR_SECONDS / 10;
    private static final int ROWS_PER_SECOND = 100;
    private static final double MOST_TIMES_AS_LONG = 12;
    private static final AudioFormat STEREO = new AudioFormat(RATE_HZ, Short.SIZE, 2, true, false);

    private LongFiles() {}

    /** Takes 700 MB in the temporary folder while it runs. */
    public static List<Check> check(List<String> variants, Jvm jvm, Runnable step) {
        List<Check> checks = new ArrayList<>();
        try (TempFolder scratch = new TempFolder()) {
            Path tenth = speech(scratch.file("tenth.wav"), TENTH_SECONDS);
            Path hour = speech(scratch.file("hour.wav"), HOUR_SECONDS);
            for (String variant : variants) {
                checks.add(check(variant, jvm.with(HEAP), List.of(tenth, hour), scratch.file("track.csv")));
                step.run();
            }
        }
        return checks;
    }

    private static Check check(String variant, Jvm jvm, List<Path> files, Path csv) {
        String name = variant + ", an hour under " + HEAP;
        double[] seconds = new double[files.size()];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            Call call =
                    jvm.run(COMMAND, List.of("track", files.get(i).toString(), "-e", variant, "-o", csv.toString()));
            seconds[i] = (System.nanoTime() - start) / 1e9;
            if (!call.succeeded()) {
                return new Check(GATE, name, Status.FAILED, call.complaint());
            }
        }
        int rows = TrackFiles.read(csv).size();
        double ratio = seconds[1] / seconds[0];
        return new Check(
                GATE,
                name,
                rows == HOUR_SECONDS * ROWS_PER_SECOND && ratio <= MOST_TIMES_AS_LONG ? Status.PASSED : Status.FAILED,
                rows + " rows in " + Decimals.fixed(seconds[1], 1) + " s, " + Decimals.fixed(ratio, 1)
                        + " times as long as six minutes");
    }

    private static Path speech(Path file, int seconds) {
        float[] mono = Resampler.resample(Workload.speech(), Workload.RATE_HZ, RATE_HZ);
        ByteBuffer piece =
                ByteBuffer.allocate(mono.length * STEREO.getFrameSize()).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : mono) {
            piece.putShort((short) (sample * Short.MAX_VALUE)).putShort((short) (sample * Short.MAX_VALUE / 2));
        }
        InputStream repeated = new SequenceInputStream(
                Collections.enumeration(Stream.generate(() -> new ByteArrayInputStream(piece.array()))
                        .limit(seconds / Workload.SECONDS)
                        .toList()));
        AudioInputStream audio = new AudioInputStream(repeated, STEREO, (long) seconds * RATE_HZ);
        WholeFile.writeBytes(file, out -> AudioSystem.write(audio, AudioFileFormat.Type.WAVE, out));
        return file;
    }
}
