package org.pitchbench.cli.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Speaks the worker protocol on standard input and output, for programs in other languages.")
final class ServeCommand implements Callable<Integer> {
    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "For requests that name none (default: the standard one).")
    @Nullable
    String variant;

    @Mixin
    OwnEstimatorOptions own = new OwnEstimatorOptions();

    @Override
    public Integer call() {
        // What a plugin prints must not reach the protocol.
        System.setOut(System.err);
        endWithParent();
        OutputStream replies = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        try (Catalog catalog = own.catalog()) {
            new Server(catalog, PluginOptions.variant(variant, catalog), System.in, replies).run();
            return Exit.SUCCESS;
        } catch (IOException e) {
            throw new InputException(
                    "the client", "broke off (" + e.getMessage() + ")", "Check that it speaks the worker protocol", e);
        }
    }

    /** During a long call, the end of the input would not be seen. Exiting also stops our own workers. */
    @SuppressWarnings({"SystemExitOutsideMain", "FutureReturnValueIgnored"})
    private static void endWithParent() {
        ProcessHandle.current()
                .parent()
                .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(Exit.BAD_INPUT)));
    }
}
