package org.pitchbench.accuracy.shared.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.track.TrackFiles;

/** A SHA-256 of text, samples, files and code. */
public final class Digest {
    private static final int SHORT_DIGITS = 16;
    private static final int BLOCK_SAMPLES = 4096;

    private final MessageDigest sha;

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public Digest text(String text) {
        sha.update((text.length() + ":" + text).getBytes(UTF_8));
        return this;
    }

    public Digest audio(Audio audio) {
        text(audio.sampleRateHz() + " Hz");
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK_SAMPLES * Float.BYTES);
        audio.replay((samples, offset, count) -> {
            for (int done = 0; done < count; done += BLOCK_SAMPLES) {
                int block = Math.min(BLOCK_SAMPLES, count - done);
                bytes.asFloatBuffer().put(samples, offset + done, block);
                sha.update(bytes.array(), 0, block * Float.BYTES);
            }
        });
        return this;
    }

    /** The times, pitches and weights of a reference, to the places that a file keeps. */
    public Digest reference(Track track) {
        int weight = track.columns().indexOf(TrackFiles.WEIGHT);
        ByteBuffer bytes = ByteBuffer.allocate(2 * Long.BYTES);
        for (Row row : track) {
            boolean scored = weight < 0 || row.column(weight) != 0;
            sha.update(bytes.putLong(0, Math.round(1e6 * row.timeSeconds()))
                    .putLong(Long.BYTES, scored ? Math.round(1e4 * row.f0Hz()) : -1)
                    .array());
        }
        return this;
    }

    /** A word of a call and, if it names a file such as a script or a model, that file's content. */
    public Digest word(String word) {
        text(word);
        try {
            return Files.isRegularFile(Path.of(word)) && Files.isReadable(Path.of(word)) ? file(Path.of(word)) : this;
        } catch (InvalidPathException e) {
            return this;
        }
    }

    /** A folder of classes, or a jar. A jar that is built again from the same source differs only in its dates. */
    public Digest code(Path place) {
        try {
            if (Files.isDirectory(place)) {
                try (Stream<Path> files = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
                    files.filter(Files::isRegularFile)
                            .sorted()
                            .forEach(file ->
                                    text(place.relativize(file).toString()).file(file));
                }
            } else {
                try (ZipFile jar = new ZipFile(place.toFile())) {
                    for (ZipEntry entry : Collections.list(jar.entries())) {
                        text(entry.getName() + " " + entry.getSize() + " " + entry.getCrc());
                    }
                }
            }
            return this;
        } catch (IOException e) {
            throw Inputs.unreadable(place, e);
        } catch (UncheckedIOException e) {
            throw Inputs.unreadable(place, new IOException(e.getMessage(), e));
        }
    }

    /** A file, or all the files in a folder or a jar. */
    public Digest content(Path place) {
        return Files.isDirectory(place) || place.toString().endsWith(".jar") ? code(place) : file(place);
    }

    /** The CRC of each file in a jar or a folder, by its path there. */
    public static Map<String, Long> checksums(Path place) {
        Map<String, Long> checksums = new TreeMap<>();
        try {
            if (Files.isDirectory(place)) {
                try (Stream<Path> files = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        CRC32 crc = new CRC32();
                        crc.update(Files.readAllBytes(file));
                        checksums.put(place.relativize(file).toString().replace('\\', '/'), crc.getValue());
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(place.toFile())) {
                    jar.stream().forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
                }
            }
            return checksums;
        } catch (IOException e) {
            throw Inputs.unreadable(place, e);
        }
    }

    /** The jar or folder that a class came from. */
    public static Path placeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private Digest file(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha));
            return this;
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    /** Enough to notice a change, and short enough to store for each recording. */
    public String shortHex() {
        return hex().substring(0, SHORT_DIGITS);
    }

    public String hex() {
        return HexFormat.of().formatHex(sha.digest());
    }
}
