package org.curvecast.engine.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces several files together: each is written under a hidden name, and none is renamed until all are whole. */
public final class StagedFiles implements AutoCloseable {
    private static final String SUFFIX = ".curvecast-part";
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private record Staged(Path part, Path target) {}

    private final Path folder;
    private final List<Staged> staged = new CopyOnWriteArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);

    public StagedFiles(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public void add(String name, Content content) throws IOException {
        addBytes(name, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
            content.writeTo(out);
            out.flush();
        });
    }

    public void addBytes(String name, OutputFile.Content content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path part = folder.resolve("." + name + "." + unique + SUFFIX);
        staged.add(new Staged(part, folder.resolve(name)));
        FileWrite.to(folder.resolve(name), () -> {
            try (FileChannel file = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(file));
                // Otherwise a power cut after the rename could leave an empty file in place of the earlier one.
                file.force(false);
            }
        });
    }

    /** Gives the files their names. Synchronized, so that Ctrl-C comes before all the renames or after them. */
    public synchronized void commit() throws IOException {
        for (Staged file : staged) {
            Files.move(file.part(), file.target(), StandardCopyOption.ATOMIC_MOVE);
        }
        staged.clear();
        removeAbandonedParts();
    }

    /** A process that was killed outright leaves its parts. Young ones may belong to a run that is still going. */
    private void removeAbandonedParts() {
        Instant limit = Instant.now().minus(ABANDONED);
        try (DirectoryStream<Path> parts =
                Files.newDirectoryStream(folder, file -> file.toString().endsWith(SUFFIX))) {
            for (Path part : parts) {
                if (Files.getLastModifiedTime(part).toInstant().isBefore(limit)) {
                    Files.deleteIfExists(part);
                }
            }
        } catch (IOException ignored) {
            // The results are written, and the next run tries again.
        }
    }

    private synchronized void discard() {
        for (Staged file : staged) {
            try {
                Files.deleteIfExists(file.part());
            } catch (IOException ignored) {
                // A later run removes it, and the failure that led here matters more.
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException ignored) {
            // The process is already ending, and the hook has run.
        }
    }
}
