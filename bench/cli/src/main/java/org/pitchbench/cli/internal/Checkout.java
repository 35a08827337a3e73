package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;

/** The checkout that this program was built in. Its launcher and {@code -Pbench} name it; the archive has none. */
final class Checkout {
    private Checkout() {}

    static Optional<Path> root() {
        return Optional.ofNullable(System.getProperty("pitchbench.root")).map(Path::of);
    }

    /** A place in the checkout, or under the working folder if there is none. */
    static Path resolve(String relative) {
        return root().orElse(Path.of("")).resolve(relative);
    }
}
