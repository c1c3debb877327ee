package org.curvecast.results;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.curvecast.engine.file.FileWrite;
import org.curvecast.engine.file.StagedFiles;

/**
 * Appends entries to several files at once, so that a crash loses only the last entries. An index holds the end and the
 * checksum of each entry's piece of each file. Opening keeps the entries up to the first that disagrees with the index,
 * so writes may reach the disk in any order.
 *
 * <p>It uses no channels, which an interrupt of the calling thread would close.
 */
final class ChecksummedLog implements Closeable {
    private static final String INDEX = "index";
    private static final int MARK = Long.BYTES + Integer.BYTES;
    private static final int BUFFER = 1 << 16;

    private final List<RandomAccessFile> opened = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final Path folder;
    private final RandomAccessFile index;
    private int size;

    /** Opens the files in a folder, creating those that are absent, and cuts off whatever is not whole. */
    ChecksummedLog(Path folder, List<String> names) throws IOException {
        this.folder = folder;
        try {
            index = open(folder.resolve(INDEX));
            for (String name : names) {
                parts.add(new Part(folder.resolve(name), open(folder.resolve(name))));
            }
            recover();
        } catch (IOException failure) {
            close();
            throw failure;
        }
    }

    private RandomAccessFile open(Path path) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        opened.add(file);
        return file;
    }

    private void recover() throws IOException {
        long listed = index.length() / MARK / parts.size();
        byte[] buffer = new byte[BUFFER];
        while (size < listed && isWhole(size, buffer)) {
            size++;
        }
        index.setLength((long) size * MARK * parts.size());
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).file.setLength(end(size - 1, part));
        }
    }

    private boolean isWhole(int entry, byte[] buffer) throws IOException {
        boolean empty = true;
        for (int part = 0; part < parts.size(); part++) {
            RandomAccessFile file = parts.get(part).file;
            long start = end(entry - 1, part);
            ByteBuffer mark = mark(entry, part);
            long end = mark.getLong();
            if (end < start || end > file.length()) {
                return false;
            }
            CRC32C checksum = new CRC32C();
            file.seek(start);
            for (long left = end - start; left > 0; left -= BUFFER) {
                int length = (int) Math.min(left, BUFFER);
                file.readFully(buffer, 0, length);
                checksum.update(buffer, 0, length);
            }
            if ((int) checksum.getValue() != mark.getInt()) {
                return false;
            }
            empty &= end == start;
        }
        // After a power cut, zeros in the index would pass for an entry of nothing.
        return !empty;
    }

    private ByteBuffer mark(int entry, int part) throws IOException {
        byte[] mark = new byte[MARK];
        index.seek(((long) entry * parts.size() + part) * MARK);
        index.readFully(mark);
        return ByteBuffer.wrap(mark);
    }

    private long end(int entry, int part) throws IOException {
        return entry < 0 ? 0 : mark(entry, part).getLong();
    }

    int size() {
        return size;
    }

    /** Adds an entry, as a piece for each file. After a failure, only closing is allowed. */
    void add(List<StagedFiles.Content> pieces) throws IOException {
        ByteBuffer marks = ByteBuffer.allocate(MARK * parts.size());
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).append(pieces.get(part), marks);
        }
        index.seek((long) size * marks.capacity());
        FileWrite.to(folder.resolve(INDEX), () -> index.write(marks.array()));
        size++;
    }

    byte[] read(int entry, int part) throws IOException {
        long start = end(entry - 1, part);
        byte[] piece = new byte[Math.toIntExact(end(entry, part) - start)];
        RandomAccessFile file = parts.get(part).file;
        file.seek(start);
        file.readFully(piece);
        return piece;
    }

    /** Waits until one file is on the disk. */
    void sync(int part) throws IOException {
        FileWrite.to(parts.get(part).path, parts.get(part).file.getFD()::sync);
    }

    @Override
    public void close() throws IOException {
        for (RandomAccessFile file : opened) {
            file.close();
        }
    }

    /** One of the files, with the checksum of the piece that is being written. */
    private static final class Part extends OutputStream {
        private final Path path;
        private final RandomAccessFile file;
        private final CRC32C checksum = new CRC32C();
        private final Writer text = new BufferedWriter(new OutputStreamWriter(this, StandardCharsets.UTF_8), BUFFER);

        Part(Path path, RandomAccessFile file) {
            this.path = path;
            this.file = file;
        }

        void append(StagedFiles.Content piece, ByteBuffer marks) throws IOException {
            checksum.reset();
            file.seek(file.length());
            piece.writeTo(text);
            text.flush();
            marks.putLong(file.getFilePointer()).putInt((int) checksum.getValue());
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            checksum.update(bytes, offset, length);
            FileWrite.to(path, () -> file.write(bytes, offset, length));
        }
    }
}
