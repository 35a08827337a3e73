package org.pitchbench.accuracy.internal.cache;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.WholeFile;

/**
 * Tracks and timings on disk, each under a digest of all that it depends on. What belongs to one input shares a file,
 * so that many variants do not make many files. A file is written whole, and one that is damaged or has another
 * version is missing. Threads and processes may share a folder; at worst, one loses what another kept.
 */
public final class Cache {
    /** Keeps nothing. */
    public static final Cache NONE = new Cache(null);

    private static final String FORMAT = "pitchbench cache 2";

    /** Besides the entries that a run uses, a file keeps this many, the latest first. */
    private static final int MOST_UNUSED_ENTRIES = 64;

    private final @Nullable Path folder;
    private final Map<String, SpotCheck> checks = new ConcurrentHashMap<>();

    private Cache(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Fails at once if the folder cannot be written. */
    public static Cache in(Path folder) {
        // Backup programs know this tag, and leave the folder out.
        WholeFile.writeString(folder.resolve("CACHEDIR.TAG"), "Signature: 8a477f597d28d172789f06886806bc55\n");
        return new Cache(folder);
    }

    public boolean keepsAnything() {
        return folder != null;
    }

    SpotCheck checkOf(String version) {
        return checks.computeIfAbsent(version, key -> new SpotCheck(open("spot check " + key)));
    }

    /** An end of the range that was left out is the estimator's own, so it differs from the same figure given. */
    public static String describe(Settings settings) {
        return settings
                + (settings.hasMinHz() ? "" : ", or from the estimator's own lowest F0")
                + (settings.hasMaxHz() ? "" : ", or to the estimator's own highest F0");
    }

    public Bundle open(String key) {
        String name = new Digest().text(FORMAT).text(key).hex();
        return new Bundle(
                folder == null ? null : folder.resolve(name.substring(0, 2)).resolve(name.substring(2) + ".gz"));
    }

    /** The entries of one file, each some numbers. Not thread-safe. */
    public static final class Bundle {
        private final @Nullable Path file;
        private final Map<String, double[]> unused = new LinkedHashMap<>();
        private final Map<String, double[]> used = new LinkedHashMap<>();
        private boolean changed;

        private Bundle(@Nullable Path file) {
            this.file = file;
            if (file != null && Files.exists(file)) {
                read(file);
            }
        }

        private void read(Path from) {
            try (var bytes = Files.newInputStream(from);
                    var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(bytes)))) {
                // Reading to the end is what checks gzip's checksum.
                while (in.read() >= 0) {
                    String key = in.readUTF();
                    DoubleBuffer stored =
                            ByteBuffer.wrap(in.readNBytes(in.readInt())).asDoubleBuffer();
                    double[] numbers = new double[stored.remaining()];
                    stored.get(numbers);
                    unused.put(key, numbers);
                }
            } catch (IOException | IllegalArgumentException e) {
                unused.clear();
            }
        }

        public Optional<double[]> get(String key) {
            return Optional.ofNullable(used.computeIfAbsent(key, unused::remove));
        }

        public void put(String key, double... numbers) {
            used.put(key, numbers);
            changed = true;
        }

        /** False if the disk refused. That costs time in a later run, and is no fault of any tracker. */
        public boolean save() {
            if (file == null || !changed) {
                return true;
            }
            try {
                WholeFile.writeBytes(file, this::write);
                return true;
            } catch (InputException e) {
                return false;
            }
        }

        private void write(OutputStream bytes) throws IOException {
            try (var out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
                for (var entry : Stream.concat(
                                used.entrySet().stream(),
                                unused.entrySet().stream().limit(MOST_UNUSED_ENTRIES))
                        .toList()) {
                    ByteBuffer numbers = ByteBuffer.allocate(Double.BYTES * entry.getValue().length);
                    numbers.asDoubleBuffer().put(entry.getValue());
                    out.write(0);
                    out.writeUTF(entry.getKey());
                    out.writeInt(numbers.capacity());
                    out.write(numbers.array());
                }
            }
        }
    }
}
