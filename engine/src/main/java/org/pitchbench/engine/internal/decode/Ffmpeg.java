package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.process.Subprocess;

/** Has ffmpeg decode, once, what the built-in readers cannot. It may read the one local file and nothing else. */
final class Ffmpeg {
    /** Formats that stand alone. Playlists and scripts (HLS, DASH, concat) would have it open other files. */
    private static final String FORMATS = "aac,ac3,aiff,amr,amrnb,amrwb,ape,asf,au,avi,caf,dsf,dts,dv,eac3,flac,flv,"
            + "iff,ircam,loas,matroska,mlp,mov,mp3,mpc,mpc8,mpeg,mpegts,mxf,nistsphere,nut,ogg,oma,rm,shn,sox,"
            + "tak,truehd,tta,voc,w64,wav,wv,xwma";

    /** Two more outputs, named as ffmpeg's formats are, which describe the first packet and hold its bytes. */
    private static final String LISTING = "framecrc";

    private static final String PACKET = "data";
    private static final int LONGEST_COMPLAINT = 240;
    private static final int LEAST_SECONDS_ALLOWED = 120;
    private static final int SLOWEST_BYTES_PER_SECOND = 10_000;

    private final String program;

    Ffmpeg(String program) {
        this.program = program;
    }

    Source decode(String name, Bytes bytes) throws IOException {
        try (TempFolder scratch = new TempFolder()) {
            if (bytes instanceof Bytes.InFile file
                    && file.path().getFileSystem().equals(FileSystems.getDefault())) {
                return decode(name, file.path(), bytes, scratch);
            }
            // MP4 and others cannot be decoded from a pipe.
            Path copy = scratch.file("audio");
            try (InputStream in = bytes.from(0)) {
                Files.copy(in, copy, REPLACE_EXISTING);
            }
            return decode(name, copy, bytes, scratch);
        }
    }

    private Source decode(String name, Path file, Bytes bytes, TempFolder scratch) throws IOException {
        String url = "file:" + file.toAbsolutePath();
        Duration limit = Duration.ofSeconds(LEAST_SECONDS_ALLOWED + Files.size(file) / SLOWEST_BYTES_PER_SECOND);
        try (Subprocess process = start(name, url, limit, scratch)) {
            Bytes wav = Bytes.keep(process.output());
            int status = process.waitFor();
            String complaint = process.timedOut()
                    ? "it was stopped after " + limit.toSeconds() + " s"
                    : firstLine(process.errorText(), url);
            if (status != 0) {
                throw new InputException(
                        name,
                        "is not audio that pitchbench or ffmpeg can decode (" + complaint + ")",
                        "Check that it is a recording, or export it as WAV");
            }
            PcmLayout layout =
                    WavHeader.read(name, wav, ByteOrder.LITTLE_ENDIAN).orElseThrow();
            EncoderDelay delay = EncoderDelay.of(
                    Files.readString(scratch.file(LISTING), ISO_8859_1),
                    Files.readAllBytes(scratch.file(PACKET)),
                    bytes);
            return new PcmSource(name, wav, delay.trim(layout, wav.size()), warnings(name, complaint, delay));
        }
    }

    private static List<String> warnings(String name, String complaint, EncoderDelay delay) {
        List<String> warnings = new ArrayList<>();
        if (!delay.isKnown()) {
            warnings.add(
                    name
                            + ": does not record its encoder's delay, so its times may differ from the original's by some tens of milliseconds.");
        }
        if (!complaint.isEmpty()) {
            warnings.add(name + ": ffmpeg met damage (" + complaint + "). Later times may be shifted.");
        }
        return warnings;
    }

    private Subprocess start(String name, String url, Duration limit, TempFolder scratch) {
        List<String> command = new ArrayList<>(List.of(program, "-nostdin", "-loglevel", "error"));
        command.addAll(List.of("-protocol_whitelist", "file", "-format_whitelist", FORMATS, "-i", url));
        command.addAll(List.of("-map", "0:a:0", "-map_metadata", "-1", "-c:a", "pcm_f32le", "-f", "wav", "pipe:1"));
        for (String format : List.of(LISTING, PACKET)) {
            command.addAll(List.of(
                    "-map", "0:a:0", "-c:a", "copy", "-frames:a", "1", "-f", format, "file:" + scratch.file(format)));
        }
        try {
            return Subprocess.start(new ProcessBuilder(command), limit);
        } catch (IOException e) {
            throw new InputException(
                    name,
                    "is not uncompressed WAV, AIFF, AU or SPHERE, nor FLAC, and ffmpeg is not on the PATH",
                    "Install ffmpeg ('apt install ffmpeg', 'brew install ffmpeg' or ffmpeg.org), or export it as WAV",
                    e);
        }
    }

    private static String firstLine(String errors, String url) {
        String line = errors.replace(url + ": ", "")
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^\\[[^]]*] ", "")
                .strip();
        if (line.contains("not on whitelist")) {
            return "its format is not one of self-contained audio";
        }
        return line.contains("matches no streams")
                ? "it has no sound"
                : Inputs.printable(line.substring(0, Math.min(line.length(), LONGEST_COMPLAINT)));
    }
}
