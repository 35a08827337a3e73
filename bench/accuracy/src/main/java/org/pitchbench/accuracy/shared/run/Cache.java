package org.pitchbench.accuracy.shared.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.WholeFile;

/**
 * Tracks and timings on disk, each under a digest of all that it depends on. An entry is written whole, and one that
 * is damaged or has another version is missing. Threads and processes may share a folder.
 */
public final class Cache {
    /** Keeps nothing. */
    public static final Cache NONE = new Cache(null);

    private static final String FORMAT = "pitchbench cache 1";

    private final @Nullable Path folder;

    private interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private Cache(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Fails at once if the folder cannot be written. */
    public static Cache in(Path folder) {
        // Backup programs know this tag, and leave the folder out.
        WholeFile.writeString(folder.resolve("CACHEDIR.TAG"), "Signature: 8a477f597d28d172789f06886806bc55\n");
        return new Cache(folder);
    }

    boolean keepsAnything() {
        return folder != null;
    }

    Optional<Track> track(String key) {
        return read(key, in -> {
            Track.Builder track = Track.builder(List.of());
            for (int rows = in.readInt(); rows > 0; rows--) {
                track.add(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
            }
            return track.build();
        });
    }

    void keep(String key, Track track) {
        write(key, out -> {
            out.writeInt(track.size());
            for (int row = 0; row < track.size(); row++) {
                out.writeDouble(track.timeSeconds(row));
                out.writeDouble(track.f0Hz(row));
                out.writeDouble(track.confidence(row));
                out.writeDouble(track.guessHz(row));
            }
        });
    }

    Optional<Double> number(String key) {
        return read(key, DataInputStream::readDouble);
    }

    void keep(String key, double number) {
        write(key, out -> out.writeDouble(number));
    }

    private <T> Optional<T> read(String key, Reader<T> reader) {
        if (folder == null) {
            return Optional.empty();
        }
        try (var file = Files.newInputStream(file(folder, key));
                var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(file)))) {
            T value = reader.read(in);
            // Reading to the end is what checks gzip's checksum.
            return in.read() < 0 ? Optional.of(value) : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void write(String key, WholeFile.Content<DataOutputStream> content) {
        if (folder != null) {
            WholeFile.writeBytes(file(folder, key), file -> {
                try (var out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file)))) {
                    content.writeTo(out);
                }
            });
        }
    }

    private static Path file(Path folder, String key) {
        String name = new Digest().text(FORMAT).text(key).hex();
        return folder.resolve(name.substring(0, 2)).resolve(name.substring(2) + ".gz");
    }
}
