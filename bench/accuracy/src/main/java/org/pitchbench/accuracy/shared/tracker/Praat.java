package org.pitchbench.accuracy.shared.tracker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.io.WholeFile;

/** Praat's autocorrelation method, with its standard settings. */
final class Praat extends Peer {
    private static final double USUAL_SHIFT_MS = -2;
    private static final String CALL = "To Pitch (ac): hop, min_f0, 15, \"no\", 0.03, 0.45, 0.01, 0.35, 0.14, max_f0";

    // A matrix holds one F0 a frame, so that writing the other candidates does not count against Praat's time.
    private static final String SCRIPT = """
        form Track
            real hop
            real min_f0
            real max_f0
        endform
        Read from file: "input.wav"
        CALL
        To Matrix
        Save as short text file: "output.txt"
        """;

    // The lines of that file, from 0.
    private static final int FRAMES_LINE = 5;
    private static final int STEP_LINE = 6;
    private static final int FIRST_TIME_LINE = 7;
    private static final int FIRST_F0_LINE = 13;

    Praat(String variant, TimeLimit limit) {
        super(variant, "praat", USUAL_SHIFT_MS, limit);
    }

    @Override
    String call() {
        return "Praat, " + CALL;
    }

    @Override
    List<String> prepare(TrackerInput input, TempFolder scratch) {
        WavWriter.writeUnclipped(scratch.file("input.wav"), input.audio());
        Path script = scratch.file("track.praat");
        WholeFile.writeString(script, SCRIPT.replace("CALL", CALL));
        return List.of(
                program().toString(),
                "--no-pref-files",
                "--no-plugins",
                "--run",
                script.toString(),
                Decimals.shortest(input.settings().hopMs() / 1000),
                Decimals.shortest(input.settings().minHz()),
                Decimals.shortest(input.settings().maxHz()));
    }

    @Override
    Track collect(TrackerInput input, TempFolder scratch) throws IOException {
        List<String> lines = Files.readAllLines(scratch.file("output.txt"));
        int frames = lines.size() - FIRST_F0_LINE;
        if (frames < 0 || frames != Integer.parseInt(lines.get(FRAMES_LINE).strip())) {
            throw new IOException("not a matrix of one row");
        }
        return shifted(
                frames,
                Double.parseDouble(lines.get(FIRST_TIME_LINE)),
                Double.parseDouble(lines.get(STEP_LINE)),
                frame -> Double.parseDouble(lines.get(FIRST_F0_LINE + frame)));
    }
}
