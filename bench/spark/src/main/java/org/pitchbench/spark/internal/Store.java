package org.pitchbench.spark.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.util.SerializableConfiguration;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.TempFolder;

/** Hadoop's file systems. A file is copied to a scratch folder to be read, since decoders seek and take two passes. */
final class Store implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String COPIES = "copied-from-hadoop";
    private static final Pattern PLACE_OF_COPIES = Pattern.compile("\\S*" + COPIES + "[/\\\\]");

    private final SerializableConfiguration configuration;

    Store(Configuration configuration) {
        this.configuration = new SerializableConfiguration(configuration);
    }

    /** On a local disk, without the checksum files that Hadoop would put beside each file. */
    FileSystem of(Path path) throws IOException {
        FileSystem system = path.getFileSystem(configuration.value());
        return system instanceof ChecksumFileSystem summed ? summed.getRawFileSystem() : system;
    }

    Path qualified(String path) throws IOException {
        return of(new Path(path)).makeQualified(new Path(path));
    }

    /** Every file under a folder, but for hidden ones. */
    List<FileStatus> filesUnder(Path folder) throws IOException {
        List<FileStatus> files = new ArrayList<>();
        for (FileStatus status : of(folder).listStatus(folder, Store::isVisible)) {
            files.addAll(status.isDirectory() ? filesUnder(status.getPath()) : List.of(status));
        }
        return files;
    }

    private static boolean isVisible(Path path) {
        return !path.getName().startsWith(".") && !path.getName().equals("__MACOSX");
    }

    static java.nio.file.Path copies(TempFolder scratch) {
        return scratch.file(COPIES);
    }

    /** A message about a copy, without the scratch folder, which is gone and means nothing to its reader. */
    static String withoutScratch(String message) {
        return PLACE_OF_COPIES.matcher(message).replaceAll("");
    }

    /** A file that is missing or forbidden is bad input. Any other failure may pass, so Spark is left to retry it. */
    void fetch(Path file, java.nio.file.Path copy) {
        try (InputStream in = of(file).open(file)) {
            Files.createDirectories(copy.getParent());
            Files.copy(in, copy);
        } catch (FileNotFoundException | AccessControlException | AccessDeniedException e) {
            throw new InputException(file, "is missing, or may not be read", "Check the path and its permissions", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file whole or not at all. */
    void put(byte[] content, Path file) throws IOException {
        FileSystem system = of(file);
        Path partial = new Path(file.getParent(), "." + file.getName() + ".partial");
        try (OutputStream out = system.create(partial)) {
            out.write(content);
        }
        system.delete(file, false);
        if (!system.rename(partial, file)) {
            throw new InputException(file, "cannot be written", "Check the folder's permissions");
        }
    }
}
