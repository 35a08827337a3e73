package org.pitchbench.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;

/**
 * Files on a local disk, with their names taken as UTF-8 in any locale. Hadoop goes by Java's text for a name, which in
 * the C locale has lost every accent, and then leaves the file out of a listing. A URI keeps the bytes.
 */
final class LocalFiles {
    private LocalFiles() {}

    static java.nio.file.Path of(Path file) {
        StringBuilder uri = new StringBuilder("file://");
        for (byte unit : file.toUri().getPath().getBytes(UTF_8)) {
            uri.append(unit == '/' ? "/" : "%" + HexFormat.of().toHexDigits(unit));
        }
        return java.nio.file.Path.of(URI.create(uri.toString()));
    }

    /** A broken link is listed as a file, to be reported when it is opened. */
    static List<FileStatus> list(Path folder) throws IOException {
        List<FileStatus> statuses = new ArrayList<>();
        try (DirectoryStream<java.nio.file.Path> files = Files.newDirectoryStream(of(folder))) {
            for (java.nio.file.Path file : files) {
                statuses.add(status(file));
            }
        } catch (FileSystemException e) {
            throw Inputs.unreadable(folder, e);
        }
        return statuses;
    }

    static FileStatus status(java.nio.file.Path file) throws IOException {
        BasicFileAttributes facts = Files.exists(file)
                ? Files.readAttributes(file, BasicFileAttributes.class)
                : Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return new FileStatus(
                facts.size(),
                facts.isDirectory(),
                0,
                0,
                facts.lastModifiedTime().toMillis(),
                new Path("file", null, file.toUri().getPath()));
    }

    /** A path for this name, which the JVM can form only if its locale has the name's characters. */
    static java.nio.file.Path named(String name) {
        try {
            return java.nio.file.Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(
                    name,
                    "cannot be named in this locale",
                    "Set LC_ALL=C.UTF-8 for the driver, and with --conf spark.executorEnv.LC_ALL=C.UTF-8 for the executors",
                    e);
        }
    }
}
