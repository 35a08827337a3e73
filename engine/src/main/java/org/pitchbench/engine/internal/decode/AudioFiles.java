package org.pitchbench.engine.internal.decode;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.pitchbench.engine.shared.io.Inputs;

/** The one way in for audio: knows a format by its bytes, and picks its reader. */
public final class AudioFiles {
    private static final Set<String> EXTENSIONS = Set.of(
            "3g2", "3gp", "aac", "ac3", "aif", "aifc", "aiff", "amr", "ape", "asf", "au", "avi", "bwf", "caf", "dsf",
            "dts", "eac3", "f4v", "flac", "flv", "m2ts", "m4a", "m4b", "m4v", "mka", "mkv", "mov", "mp2", "mp3", "mp4",
            "mpc", "mpeg", "mpg", "mts", "mxf", "nist", "oga", "ogg", "ogv", "opus", "rf64", "shn", "snd", "sph", "spx",
            "tak", "ts", "tta", "vob", "voc", "w64", "wav", "wave", "weba", "webm", "wma", "wmv", "wv");
    private static final PcmLayout RAW_FDA =
            new PcmLayout(Encoding.SIGNED_16, BIG_ENDIAN, 1, 20_000, 0, PcmLayout.TO_THE_END);
    private static final int SNIFFED_BYTES = 256;
    private static final int MAGIC_BYTES = 12;

    private AudioFiles() {}

    /** Whether a file's name says that it is a recording. The name never decides the format of one with a header. */
    public static boolean isNamedAsAudio(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return (dot > 0 && EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT))) || isRawFda(name);
    }

    /** Whether a file in a folder is a recording, by its name or else by its first bytes. */
    public static boolean isAudio(Path file) {
        if (isNamedAsAudio(file)) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAGIC_BYTES), ISO_8859_1)
                    .matches("(?s)(RIF[FX]|RF64|BW64)....WAVE|FORM....AIF.|(fLaC|OggS|\\.snd|NIST_1A).*");
        } catch (IOException e) {
            return false;
        }
    }

    /** The FDA database's own archive has no headers, so its recordings are known by their names alone. */
    public static boolean isRawFda(String name) {
        return name.endsWith(".sig") && name.matches("(?s)(.*[/\\\\])?(rl|sb)\\d{3}\\.sig");
    }

    public static Signal open(Path file, OptionalInt channelFrom1) {
        String name = file.toString();
        Inputs.refuseFolder(file);
        try {
            if (Files.isRegularFile(file)) {
                return new DecodedSignal(name, source(name, new Bytes.InFile(file, Files.size(file))), channelFrom1);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return read(pipe, name, channelFrom1);
            }
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        }
    }

    public static Signal read(InputStream in, String name, OptionalInt channelFrom1) {
        try {
            return new DecodedSignal(name, source(name, Bytes.keep(in)), channelFrom1);
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        }
    }

    private static Source source(String name, Bytes bytes) throws IOException {
        Optional<Source> source = builtIn(name, bytes);
        return source.isPresent() ? source.get() : new Ffmpeg("ffmpeg").decode(name, bytes);
    }

    /** Empty if only ffmpeg could decode it. */
    static Optional<Source> builtIn(String name, Bytes bytes) throws IOException {
        byte[] start = bytes.at(0, SNIFFED_BYTES);
        Inputs.refuseStandIn(name, start);
        if (start.length < MAGIC_BYTES) {
            throw Refusals.cutHeader(name);
        }
        String magic = new String(start, 0, MAGIC_BYTES, ISO_8859_1);
        StreamStart stream = new StreamStart(bytes);
        if (stream.isFlac()) {
            return Optional.of(new FlacSource(name, bytes, FlacInfo.read(name, bytes, stream.offset())));
        }
        Optional<PcmLayout> layout = layout(name, bytes, magic);
        return layout.isEmpty() ? Optional.empty() : Optional.of(new PcmSource(name, bytes, layout.get(), List.of()));
    }

    private static Optional<PcmLayout> layout(String name, Bytes bytes, String magic) throws IOException {
        String form = magic.substring(8);
        return switch (magic.substring(0, 4)) {
            case "RIFF", "RF64", "BW64" ->
                form.equals("WAVE") ? WavHeader.read(name, bytes, LITTLE_ENDIAN) : Optional.empty();
            case "RIFX" -> form.equals("WAVE") ? WavHeader.read(name, bytes, BIG_ENDIAN) : Optional.empty();
            case "FORM" ->
                form.startsWith("AIF") ? AiffHeader.read(name, bytes, form.equals("AIFC")) : Optional.empty();
            case ".snd" -> AuHeader.read(name, bytes, BIG_ENDIAN);
            case "dns." -> AuHeader.read(name, bytes, LITTLE_ENDIAN);
            case "NIST" -> SphereHeader.read(name, bytes);
            default -> isRawFda(name) ? Optional.of(RAW_FDA) : Optional.empty();
        };
    }
}
