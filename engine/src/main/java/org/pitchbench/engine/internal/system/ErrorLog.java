package org.pitchbench.engine.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Drains a program's standard error and keeps both its ends, so that a flood neither blocks nor fills anything. */
public final class ErrorLog {
    private static final int KEPT_BYTES = 32_768;
    private static final long LAST_WORDS_MILLIS = 500;

    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private final byte[] ring = new byte[KEPT_BYTES];
    private final Thread reader;
    private long bytesAfterHead;

    public ErrorLog(InputStream errors) {
        reader = new Thread(() -> drain(errors), "standard error");
        reader.setDaemon(true);
        reader.start();
    }

    private void drain(InputStream errors) {
        byte[] block = new byte[KEPT_BYTES];
        try (errors) {
            for (int count = errors.read(block); count >= 0; count = errors.read(block)) {
                keep(block, count);
            }
        } catch (IOException e) {
            // The program has been stopped.
        }
    }

    private synchronized void keep(byte[] block, int count) {
        int inHead = Math.min(count, KEPT_BYTES - head.size());
        head.write(block, 0, inHead);
        for (int i = inHead; i < count; i++) {
            ring[(int) (bytesAfterHead++ % KEPT_BYTES)] = block[i];
        }
    }

    /** Waits a moment for the last of it, once the program has ended. */
    public void awaitEnd() {
        try {
            reader.join(LAST_WORDS_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public synchronized String text() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(head.toByteArray());
        long skipped = Math.max(0, bytesAfterHead - KEPT_BYTES);
        all.writeBytes((skipped > 0 ? "\n...\n" : "").getBytes(UTF_8));
        for (long at = skipped; at < bytesAfterHead; at++) {
            all.write(ring[(int) (at % KEPT_BYTES)]);
        }
        return all.toString(UTF_8);
    }
}
