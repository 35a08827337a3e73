package org.pitchbench.engine.internal.decode;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Bytes that can be read any number of times, from any offset and on any thread. */
sealed interface Bytes {
    /** A stream longer than this waits on disk. */
    int MOST_IN_MEMORY = 4 << 20;

    long size();

    InputStream from(long offset) throws IOException;

    /** Up to {@code count} bytes: fewer at the end. */
    default byte[] at(long offset, int count) throws IOException {
        if (offset < 0 || offset >= size()) {
            return new byte[0];
        }
        try (InputStream in = from(offset)) {
            return in.readNBytes(count);
        }
    }

    /** Keeps what can be read only once, such as a pipe. */
    static Bytes keep(InputStream in) throws IOException {
        byte[] start = in.readNBytes(MOST_IN_MEMORY);
        if (start.length < MOST_IN_MEMORY) {
            return new InMemory(start);
        }
        Spooled.sweep();
        FileChannel file =
                FileChannel.open(Files.createTempFile("pitchbench-", ".audio"), READ, WRITE, DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(file);
            out.write(start);
            return new Spooled(file, start.length + in.transferTo(out));
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    record InFile(Path path, long size) implements Bytes {
        @Override
        public InputStream from(long offset) throws IOException {
            SeekableByteChannel channel = Files.newByteChannel(path);
            return Channels.newInputStream(channel.position(offset));
        }
    }

    final class InMemory implements Bytes {
        private final byte[] bytes;

        InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public InputStream from(long offset) {
            int start = (int) Math.min(offset, bytes.length);
            return new ByteArrayInputStream(bytes, start, bytes.length - start);
        }
    }

    /** A nameless temporary file. It goes when the JDK collects its channel, or with the process. */
    record Spooled(FileChannel file, long size) implements Bytes {
        private static final long MOST_UNSWEPT_BYTES = 512L << 20;
        private static final AtomicLong UNSWEPT_BYTES = new AtomicLong();

        public Spooled {
            UNSWEPT_BYTES.addAndGet(size);
        }

        /** The collector cannot see the disk fill, so it is prompted, as the JDK does for direct buffers. */
        static void sweep() {
            if (UNSWEPT_BYTES.get() > MOST_UNSWEPT_BYTES) {
                UNSWEPT_BYTES.set(0);
                System.gc();
            }
        }

        @Override
        public InputStream from(long offset) {
            return new InputStream() {
                private long position = offset;

                @Override
                public int read() throws IOException {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
                }

                @Override
                public int read(byte[] into, int start, int count) throws IOException {
                    int read = file.read(ByteBuffer.wrap(into, start, count), position);
                    position += Math.max(0, read);
                    return read;
                }
            };
        }
    }
}
