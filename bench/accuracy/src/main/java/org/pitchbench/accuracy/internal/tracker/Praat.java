package org.pitchbench.accuracy.internal.tracker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.process.Programs;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** Praat's autocorrelation method, raw or filtered, with its standard settings. */
public final class Praat extends Peer {
    private static final Parameter METHOD = Parameter.choice(
            "method", "raw", List.of("raw", "filtered"), "filtered is what Praat has recommended since 6.4");
    private static final Parameter TOP = Parameter.number(
            "top", 800, 100, 20_000, "Hz at which the filter leaves 3%; the highest F0 is used if that is higher");
    private static final Parameter VOICING =
            Parameter.number("voicing", 0.45, 0, 1, "the voicing threshold (0.5 if filtered)");
    private static final Parameter SHIFT = Shift.parameter(-2);

    private static final String RAW = "To Pitch (ac): hop, min_f0, 15, \"no\", 0.03, %s, 0.01, 0.35, 0.14, max_f0";

    // Spelled out, since older versions lack the command, so that every version does the same.
    private static final String FILTERED = """
        top = max (%s, max_f0)
        sound = selected ("Sound")
        To Spectrum: "yes"
        Formula: "if x < 4 * top then self * 0.03 ^ ((x / top) ^ 2) else 0 fi"
        filtered = To Sound
        selectObject: sound
        Formula: "object [filtered, col]"
        To Pitch (ac): hop, min_f0, 15, "no", 0.09, %s, 0.055, 0.35, 0.14, max_f0""";

    // It prints the track, since Praat 7 saves files only with a flag that older versions reject.
    private static final String SCRIPT = """
        form Track
            real hop
            real min_f0
            real max_f0
        endform
        Read from file: "input.wav"
        CALL
        first = Get time from frame number: 1
        step = Get time step
        To Matrix
        f0# = Get all values in row: 1
        writeInfoLine: first, " ", step, " ", size (f0#), " ", f0#
        """;

    private static final int FIRST_F0_WORD = 3;

    private final String steps;
    private final String call;

    private Praat(Arguments arguments, TimeLimit limit) {
        super(locate(), arguments.number(SHIFT), limit);
        String voicing = arguments.text(VOICING);
        if (arguments.text(METHOD).equals("raw")) {
            steps = RAW.formatted(voicing);
            call = "Praat, " + steps;
        } else {
            steps = FILTERED.formatted(arguments.text(TOP), arguments.isSet(VOICING) ? voicing : "0.5");
            call = "Praat, filtered by 0.03^((f/top)^2) with top the higher of " + arguments.text(TOP)
                    + " Hz and max_f0, " + steps.substring(steps.lastIndexOf('\n') + 1);
        }
    }

    public static TrackerFactory factory(TimeLimit limit) {
        return new TrackerFactory(
                "praat",
                "Praat's autocorrelation method",
                List.of(METHOD, TOP, VOICING, SHIFT),
                Map.of(),
                arguments -> new Praat(arguments, limit));
    }

    /** On macOS and Windows, Praat is not put on the PATH. */
    private static Path locate() {
        String home = System.getProperty("user.home");
        String application = "/Applications/Praat.app/Contents/MacOS/Praat";
        Stream<String> windows = Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
                .flatMap(variable -> Optional.ofNullable(System.getenv(variable)).stream())
                .flatMap(folder -> Stream.of(folder + "/Praat/Praat.exe", folder + "/Praat.exe"));
        return Stream.concat(
                        Stream.of("praat", "praat_nogui", application, home + application, home + "/Desktop/Praat.exe"),
                        windows)
                .flatMap(place -> Programs.locate(place).stream())
                .findFirst()
                .orElseThrow(() -> new SettingsException(
                        "praat needs the program 'praat', which is not on the PATH",
                        "Install it, as with 'apt install praat'"));
    }

    @Override
    String call() {
        return call;
    }

    @Override
    List<String> prepare(TrackerInput input, TempFolder scratch) {
        WavWriter.writeUnclipped(scratch.file("input.wav"), input.audio());
        Path script = scratch.file("track.praat");
        WholeFile.writeString(script, SCRIPT.replace("CALL", steps));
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
        // On Windows it prints UTF-16, in which every other byte of a digit is 0.
        String[] words = new String(Files.readAllBytes(scratch.file(STANDARD_OUTPUT)), ISO_8859_1)
                .replaceAll("[^\\s!-~]", "")
                .strip()
                .split("\\s+", -1);
        int frames = words.length - FIRST_F0_WORD;
        if (frames < 0 || frames != Integer.parseInt(words[2])) {
            throw new IOException("not the frames that it announced");
        }
        return shifted(
                frames,
                Double.parseDouble(words[0]),
                Double.parseDouble(words[1]),
                frame -> Double.parseDouble(words[FIRST_F0_WORD + frame]));
    }
}
