package org.pitchbench.cli.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.engine.Estimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Speaks the worker protocol on standard input and output, for programs in other languages.")
final class ServeCommand extends Subcommand {

    @Mixin
    TrackerOptions own;

    @Override
    public Integer call() {
        // What a plugin prints must not reach the protocol.
        System.setOut(System.err);
        endWithParent();
        OutputStream replies = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        try (TrackerRegistry registry = own.registry()) {
            new Server(registry, registry.onlyVariant(Estimator.standard().variant()), System.in, replies).run();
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
