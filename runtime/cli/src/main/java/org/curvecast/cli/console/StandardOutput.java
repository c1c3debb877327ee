package org.curvecast.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Writes to standard output in UTF-8. Unlike {@code System.out} it reports a full disk. A reader that stops early, as
 * {@code head} does, is no failure: the rest is dropped.
 */
public final class StandardOutput extends Writer {
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    private final Writer stream;
    private final char[] buffer = new char[1 << 15];
    private int size;
    private boolean readerHasLeft;

    public StandardOutput(OutputStream stream) {
        this.stream = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    }

    /** Returns whether a person reads this in a terminal. Java cannot ask that of one stream, so the start script does. */
    @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 and 25 say that there is no terminal.
    public boolean isTerminal() {
        String told = System.getProperty("curvecast.terminal.out");
        return told != null ? Boolean.parseBoolean(told) : System.console() != null;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int done = 0; done < length && !readerHasLeft; ) {
            int part = Math.min(length - done, buffer.length - size);
            System.arraycopy(text, offset + done, buffer, size, part);
            size += part;
            done += part;
            if (size == buffer.length) {
                flush();
            }
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            if (!readerHasLeft) {
                stream.write(buffer, 0, size);
                stream.flush();
            }
        } catch (IOException failure) {
            if (!isClosedPipe(failure)) {
                throw new IOException("standard output: " + failure.getMessage(), failure);
            }
            readerHasLeft = true;
        } finally {
            size = 0;
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    /** The system words the error in the user's language, so the kind of file is asked for too. */
    private static boolean isClosedPipe(IOException failure) {
        if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
            return true;
        }
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
