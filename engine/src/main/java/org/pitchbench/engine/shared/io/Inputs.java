package org.pitchbench.engine.shared.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.pitchbench.InputException;

/** What can be wrong with any input file, whatever its format. */
public final class Inputs {
    private static final int SNIFFED_BYTES = 256;
    private static final int LONGEST_QUOTE = 40;

    private Inputs() {}

    public static InputException unreadable(Object source, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new InputException(source, "there is no such file", "Check the path", failure);
        }
        if (failure instanceof AccessDeniedException) {
            return new InputException(source, "may not be read", "Check its permissions", failure);
        }
        return new InputException(
                source, "cannot be read (" + failure.getMessage() + ")", "Check the path and the disk", failure);
    }

    public static void refuseFolder(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder", "Name a file in it");
        }
    }

    /** Refuses what a failed download leaves in place of a file, given its first bytes. */
    public static void refuseStandIn(Object source, byte[] start) {
        if (start.length == 0) {
            throw new InputException(source, "is empty", "Copy or export it again");
        }
        String text = new String(start, 0, Math.min(start.length, SNIFFED_BYTES), ISO_8859_1)
                .replace("\u00EF\u00BB\u00BF", "")
                .stripLeading()
                .toLowerCase(Locale.ROOT);
        if (text.startsWith("version https://git-lfs")) {
            throw new InputException(source, "is a Git LFS pointer, not the file itself", "Run 'git lfs pull'");
        }
        if (text.startsWith("<!doctype html") || text.startsWith("<html")) {
            throw new InputException(source, "is a web page (HTML)", "Download the file itself, from its raw link");
        }
    }

    /** A piece of a file, made short and safe for a message on a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
