package org.pitchbench.reference.internal.track;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Whether pitchbench wrote a track file, which then is an estimate or a converted reference. */
public enum OwnOutput {
    NO,
    /** It has the very layout that we write, but nothing in it tells an estimate from a converted reference. */
    PERHAPS_AN_ESTIMATE,
    /** It has confidences between 0 and 1, which references lack, or holds what was found from a track. */
    AN_ESTIMATE;

    private static final int SNIFFED_BYTES = 1 << 16;
    private static final int SIGNATURE_BYTES = 256;

    /** Praat itself writes no trailing zeros. */
    static final String PRAAT_SIGNATURE = "\nxmin = 0.000000\n";

    /** How our CSV, MIREX, PitchTier, EST and JAMS files start, and our CSV of closures. */
    private static final Pattern SIGNATURE = Pattern.compile("^" + Formats.CSV_HEADER
            + "|^0\\.000000\t-?\\d+\\.\\d{4}\n|" + Pattern.quote(PRAAT_SIGNATURE)
            + "|\nVoicingEnabled true\nBreaksPresent true\n"
            + "|\"annotation_tools\": \"pitchbench\"|^time\n\\d+\\.\\d{6}\n");

    /** How our notes start, as CSV or MIDI, and our measures. */
    private static final Pattern ANSWER = Pattern.compile(
            "(?s)" + NoteTable.HEADER + "\n|MThd.{22}" + MidiFiles.TRACK_NAME + "|recording,label,start,end,seconds,");

    private static final Pattern GRADED_CONFIDENCE = Pattern.compile("\n[\\d.]++,[\\d.]++,0\\.0*+[1-9]");

    /** A file that cannot be read is reported when it is read in full. */
    public static OwnOutput of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SIGNATURE_BYTES), ISO_8859_1);
            if (ANSWER.matcher(start).lookingAt()) {
                return AN_ESTIMATE;
            }
            if (!SIGNATURE.matcher(start).find()) {
                return NO;
            }
            return start.startsWith(Formats.CSV_HEADER)
                            && GRADED_CONFIDENCE
                                    .matcher(start + new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1))
                                    .find()
                    ? AN_ESTIMATE
                    : PERHAPS_AN_ESTIMATE;
        } catch (IOException e) {
            return NO;
        }
    }
}
