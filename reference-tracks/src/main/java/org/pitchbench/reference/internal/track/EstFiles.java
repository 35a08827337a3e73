package org.pitchbench.reference.internal.track;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.TextFile;

/** The Edinburgh Speech Tools' track as text, as REAPER writes it: a header, then time, a voicing flag and values. */
public final class EstFiles {
    @FunctionalInterface
    private interface Frames {
        /** {@code value} is 0 in a file with no channels. */
        void frame(long line, double timeSeconds, boolean flagged, double value);
    }

    private static final int MOST_HEADER_LINES = 10_000;

    private EstFiles() {}

    static boolean recognises(TextFile file) {
        return file.start().toLowerCase(Locale.ROOT).startsWith("est_file");
    }

    static Track readTrack(TextFile file) {
        if (holdsMarks(file)) {
            throw file.refusal("holds pitch marks, not an F0 track", "Give the F0 file");
        }
        CheckedRows rows = new CheckedRows(file, "line", List.of());
        read(file, (line, time, flagged, hz) -> rows.add(line, time, flagged && hz > 0 ? hz : 0, Double.NaN));
        return rows.build();
    }

    /** Marks have flags and no values, where an F0 track has a value in each flagged frame, and -1 in others. */
    static boolean holdsMarks(TextFile file) {
        boolean[] anyFlagged = {false};
        boolean[] anyValue = {false};
        boolean hasFlags = read(file, (line, time, flagged, value) -> {
            anyFlagged[0] |= flagged;
            anyValue[0] |= value != 0;
        });
        return hasFlags && anyFlagged[0] && !anyValue[0];
    }

    static double[] readMarks(TextFile file) {
        DoubleStream.Builder times = DoubleStream.builder();
        double[] last = {Double.NEGATIVE_INFINITY};
        read(file, (line, time, flagged, value) -> {
            if (value > 0) {
                throw file.refusal(line, "holds an F0, not a closure instant", "Give the file of pitch marks");
            }
            CheckedRows.requireInOrder(file, "line " + line, last[0], time);
            last[0] = time;
            if (flagged) {
                times.add(time);
            }
        });
        return times.build().toArray();
    }

    /** Says whether the frames had flags. */
    private static boolean read(TextFile file, Frames frames) {
        Iterator<String> lines = file.text().lines().iterator();
        Map<String, String> header = new HashMap<>();
        long line = 0;
        while (!header.containsKey("est_header_end")) {
            if (!lines.hasNext() || ++line > MOST_HEADER_LINES) {
                throw file.refusal("its EST header has no end", "Copy or write it again");
            }
            String[] words = lines.next().strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
            header.put(words[0], words.length > 1 ? words[1] : "");
        }
        String kind = header.getOrDefault("est_file", "") + " " + header.getOrDefault("datatype", "ascii");
        if (!kind.equals("track ascii")) {
            throw file.refusal("is an EST " + Inputs.quote(kind), "Write a track as text: REAPER's -a does");
        }
        Numbers numbers = new Numbers(file);
        double channels = numbers.required(line, header.getOrDefault("numchannels", "1"), "NumChannels above");
        boolean hasFlags = "true".equals(header.get("breakspresent")) || "true".equals(header.get("voicingenabled"));
        int first = hasFlags ? 2 : 1;
        int column = first + f0Channel(file, header, channels);
        long count = 0;
        while (lines.hasNext()) {
            String text = lines.next().strip();
            line++;
            if (!text.isEmpty()) {
                String[] cells = text.split("\\s+", TextTable.MOST_COLUMNS);
                if (cells.length != first + channels) {
                    throw file.refusal(line, "has " + cells.length + " columns, unlike the header", "Correct the line");
                }
                frames.frame(
                        line,
                        numbers.required(line, cells[0], "time"),
                        !hasFlags || numbers.required(line, cells[1], "voicing") != 0,
                        channels == 0 ? 0 : numbers.required(line, cells[column], "F0"));
                count++;
            }
        }
        String claimed = header.getOrDefault("numframes", Long.toString(count));
        if (!claimed.equals(Long.toString(count))) {
            throw file.refusal(
                    "has " + count + " frames where its header claims " + Inputs.quote(claimed),
                    "Copy or write it again");
        }
        return hasFlags;
    }

    private static int f0Channel(TextFile file, Map<String, String> header, double channels) {
        for (int channel = 0; channel < Math.min(channels, TextTable.MOST_COLUMNS); channel++) {
            if ("f0".equals(header.get("channel_" + channel))) {
                return channel;
            }
        }
        if (channels != 0 && channels != 1) {
            throw file.refusal("none of its channels is named F0", "Give a track of one channel");
        }
        return 0;
    }

    public static void writeTrack(Writer out, Track track) throws IOException {
        writeHeader(out, track.size(), "Channel_0 F0\n");
        for (Row row : track) {
            out.write(Formats.time(row.timeSeconds()));
            out.write(row.isVoiced() ? " 1 " + Formats.value(row.f0Hz()) + "\n" : " 0 -1.0000\n");
        }
    }

    public static void writeMarks(Writer out, double[] timesSeconds) throws IOException {
        writeHeader(out, timesSeconds.length, "");
        for (double time : timesSeconds) {
            out.write(Formats.time(time) + " 1 0.0000\n");
        }
    }

    /** REAPER announces the flags as VoicingEnabled, and the Speech Tools as BreaksPresent. */
    private static void writeHeader(Writer out, int frames, String more) throws IOException {
        out.write("EST_File Track\nDataType ascii\nNumFrames " + frames + "\nNumChannels 1\nFrameShift 0.00000\n"
                + "VoicingEnabled true\nBreaksPresent true\n" + more + "EST_Header_End\n");
    }
}
