package org.pitchbench.reference.internal.track;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.TextFile;

/** Praat's Pitch, PitchTier and PointProcess as text. The long, short and spreadsheet forms differ only in labels. */
public final class PraatFiles {
    private static final Pattern HEADER = Pattern.compile(
            "\\s*+(?:File type = )?\"ooTextFile(?: short)?\"\\s++(?:Object class = )?\"(\\w++)(?: \\d)?\"",
            Pattern.CASE_INSENSITIVE);

    /** A comment, an index in brackets, a label that ends in '=' or ':', or else a value. */
    private static final Pattern TOKEN = Pattern.compile(
            "![^\\n]*+|\\[\\d*+\\]:?|[A-Za-z]\\w*+(?:\\(\\d++\\))?(?=[ \\t]*+[=:\\[])|[=:]|([^\\s=]++)");

    private final TextFile file;
    private final String className;
    private final Matcher tokens;
    private final Numbers numbers;
    private final double endSeconds;
    private int countedTo;
    private long line = 1;

    private PraatFiles(TextFile file) {
        Matcher header = HEADER.matcher(file.text());
        if (!header.lookingAt()) {
            throw file.refusal("its Praat header is damaged", "Save it again from Praat");
        }
        this.file = file;
        this.className = header.group(1);
        this.tokens =
                TOKEN.matcher(file.text()).region(header.end(), file.text().length());
        this.numbers = new Numbers(file);
        next("start time");
        this.endSeconds = next("end time");
    }

    static boolean recognises(TextFile file) {
        return file.start().lines().findFirst().orElse("").contains("\"ooTextFile");
    }

    static Track readTrack(TextFile file) {
        PraatFiles praat = new PraatFiles(file);
        return switch (praat.className) {
            case "Pitch" -> praat.pitch();
            case "PitchTier" -> praat.pitchTier();
            default -> throw praat.wrongClass("an F0 track", "a Pitch or a PitchTier");
        };
    }

    static boolean holdsMarks(TextFile file) {
        return new PraatFiles(file).className.equals("PointProcess");
    }

    static double[] readMarks(TextFile file) {
        PraatFiles praat = new PraatFiles(file);
        if (!holdsMarks(file)) {
            throw praat.wrongClass("closure instants", "a PointProcess");
        }
        DoubleStream.Builder times = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (long left = praat.count("number of points"); left > 0; left--) {
            double time = praat.next("time");
            CheckedRows.requireInOrder(file, "line " + praat.line, last, time);
            times.add(time);
            last = time;
        }
        praat.requireEnd();
        return times.build().toArray();
    }

    private Track pitchTier() {
        CheckedRows rows = new CheckedRows(file, "line", List.of());
        for (long left = count("number of points"); left > 0; left--) {
            double time = next("time");
            long place = line;
            rows.add(place, time, Math.max(0, next("F0")), Double.NaN);
        }
        requireEnd();
        Track points = rows.build();
        if (Gaps.isStylised(points) && !file.start().contains(OwnOutput.PRAAT_SIGNATURE)) {
            throw file.refusal(
                    "has only the corners of a stylised contour, which do not say where it is voiced",
                    "Give the Pitch, or a PitchTier made straight from it");
        }
        return Gaps.fill(file, points, () -> endSeconds);
    }

    /** A frame's first candidate is the chosen one, and is unvoiced at 0 Hz or from the ceiling up. */
    private Track pitch() {
        CheckedRows rows = new CheckedRows(file, "line", List.of());
        long frames = count("number of frames");
        double hopSeconds = next("time step");
        double firstSeconds = next("first time");
        double ceilingHz = next("ceiling");
        count("most candidates");
        for (long frame = 0; frame < frames; frame++) {
            next("intensity");
            long candidates = count("number of candidates");
            double hz = candidates > 0 ? next("frequency") : 0;
            double strength = candidates > 0 ? next("strength") : 0;
            boolean voiced = hz > 0 && hz < ceilingHz;
            double time = Decimals.round(firstSeconds + frame * hopSeconds, 9);
            rows.add(line, time, voiced ? hz : 0, voiced ? Math.max(0, Math.min(1, strength)) : 0);
            for (long rest = 2 * (candidates - 1); rest > 0; rest--) {
                next("candidate");
            }
        }
        requireEnd();
        return rows.build();
    }

    private boolean advance() {
        while (tokens.find()) {
            if (tokens.start(1) >= 0) {
                for (; countedTo < tokens.start(); countedTo++) {
                    line += file.text().charAt(countedTo) == '\n' ? 1 : 0;
                }
                return true;
            }
        }
        return false;
    }

    private double next(String what) {
        if (!advance()) {
            throw file.refusal(line, "the file ends early, before the next " + what, "Save it again from Praat");
        }
        return numbers.required(line, tokens.group(), what);
    }

    private long count(String what) {
        double count = next(what);
        if (count < 0 || count != Math.rint(count) || count > Formats.MOST_ROWS) {
            throw file.refusal(line, "the " + what + " cannot be " + tokens.group(), "Give 0 to " + Formats.MOST_ROWS);
        }
        return (long) count;
    }

    private void requireEnd() {
        if (advance()) {
            throw file.refusal(line, "there are more values than the header counts", "Save it again from Praat");
        }
    }

    private InputException wrongClass(String wanted, String classes) {
        return file.refusal("is a Praat " + Inputs.quote(className) + ", not " + wanted, "Give " + classes);
    }

    public static void writePitchTier(Writer out, Track track, double durationSeconds) throws IOException {
        int[] voiced = IntStream.range(0, track.size()).filter(track::isVoiced).toArray();
        writeHeader(out, "PitchTier", voiced.length == 0 ? 0 : track.timeSeconds(voiced[0]), durationSeconds);
        out.write("points: size = " + voiced.length + "\n");
        for (int point = 0; point < voiced.length; point++) {
            out.write("points [" + (point + 1) + "]:\n");
            out.write("    number = " + Formats.time(track.timeSeconds(voiced[point])) + "\n");
            out.write("    value = " + Formats.value(track.f0Hz(voiced[point])) + "\n");
        }
    }

    public static void writePointProcess(Writer out, double[] timesSeconds, double durationSeconds) throws IOException {
        writeHeader(out, "PointProcess", timesSeconds.length == 0 ? 0 : timesSeconds[0], durationSeconds);
        out.write("nt = " + timesSeconds.length + "\nt []:\n");
        for (int point = 0; point < timesSeconds.length; point++) {
            out.write("    t [" + (point + 1) + "] = " + Formats.time(timesSeconds[point]) + "\n");
        }
    }

    private static void writeHeader(Writer out, String className, double firstSeconds, double endSeconds)
            throws IOException {
        out.write("File type = \"ooTextFile\"\nObject class = \"" + className + "\"\n\n");
        out.write("xmin = " + Formats.time(Math.min(0, firstSeconds)) + "\n");
        out.write("xmax = " + Formats.time(endSeconds) + "\n");
    }
}
