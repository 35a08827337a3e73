package org.pitchbench.spark.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.util.SerializableConfiguration;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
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

    /** Only a colon before a slash ends a scheme. Hadoop would take the one in {@code take:1.wav} for that too. */
    static Path parse(String text) {
        if (text.isEmpty()) {
            throw new SettingsException("a path is empty", "Name a file or a folder");
        }
        return text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*") ? new Path(text) : new Path(null, null, text);
    }

    Path qualified(String text) throws IOException {
        Path path = parse(text);
        return of(path).makeQualified(path);
    }

    private static boolean isLocal(Path path) {
        return "file".equals(path.toUri().getScheme());
    }

    List<FileStatus> list(Path folder) throws IOException {
        return isLocal(folder) ? LocalFiles.list(folder) : List.of(of(folder).listStatus(folder));
    }

    /** A file's size and time, which tell whether finished work still holds. Empty if it is missing or forbidden. */
    Optional<String> state(Path file) throws IOException {
        try {
            return Optional.of(
                    state(isLocal(file) ? LocalFiles.status(LocalFiles.of(file)) : of(file).getFileStatus(file)));
        } catch (FileNotFoundException | FileSystemException | AccessControlException e) {
            return Optional.empty();
        }
    }

    static String state(FileStatus file) {
        return file.getLen() + " bytes at " + file.getModificationTime();
    }

    /** Every file under a folder, but for hidden ones. */
    List<FileStatus> filesUnder(Path folder) throws IOException {
        List<FileStatus> files = new ArrayList<>();
        for (FileStatus status : list(folder)) {
            if (isVisible(status.getPath())) {
                files.addAll(status.isDirectory() ? filesUnder(status.getPath()) : List.of(status));
            }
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
        try (InputStream in = open(file)) {
            Files.createDirectories(copy.getParent());
            Files.copy(in, copy);
        } catch (FileNotFoundException | NoSuchFileException | AccessControlException | AccessDeniedException e) {
            throw new InputException(file, "is missing, or may not be read", "Check the path and its permissions", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream open(Path file) throws IOException {
        if (isLocal(file) && Files.isDirectory(LocalFiles.of(file))) {
            throw new InputException(file, "is a folder", "Name a file in it");
        }
        return isLocal(file) ? Files.newInputStream(LocalFiles.of(file)) : of(file).open(file);
    }

    /** The name with {@code _} for all but printable ASCII, which is a name in any locale. */
    static String portableName(Path file) {
        return file.getName().replaceAll("[^ -~]", "_");
    }

    /** Copies each file under a local folder. */
    void putAll(java.nio.file.Path local, Path folder) throws IOException {
        try (Stream<java.nio.file.Path> files = Files.walk(local)) {
            for (java.nio.file.Path file : files.filter(Files::isRegularFile).toList()) {
                put(
                        Files.readAllBytes(file),
                        new Path(
                                folder,
                                new Path(null, null, local.relativize(file).toString())));
            }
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
        move(partial, file);
    }

    void move(Path from, Path file) throws IOException {
        if (!of(file).rename(from, file)) {
            throw new InputException(file, "cannot be written", "Check the folder's permissions");
        }
    }
}
