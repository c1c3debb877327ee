package org.curvecast.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Keeps the rows of series in a temporary file until it is closed. Threads may share it. */
final class SeriesScratchFile implements Closeable {
    private record Place(long offset, int length) {}

    private final Path path = Files.createTempFile("curvecast-series", null);
    private final RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    private final Map<String, Place> places = new HashMap<>();

    SeriesScratchFile() throws IOException {}

    synchronized void add(SeriesPieces series) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(series);
        }
        places.put(series.name(), new Place(file.length(), bytes.size()));
        file.seek(file.length());
        file.write(bytes.toByteArray());
    }

    @SuppressWarnings("BanSerializableRead") // This object wrote the file.
    SeriesPieces get(String name) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(name)))) {
            return (SeriesPieces) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("Could not read a temporary file back", e);
        }
    }

    private synchronized byte[] bytes(String name) throws IOException {
        Place place = Objects.requireNonNull(places.get(name));
        byte[] bytes = new byte[place.length()];
        file.seek(place.offset());
        file.readFully(bytes);
        return bytes;
    }

    @Override
    public void close() throws IOException {
        file.close();
        Files.delete(path);
    }
}
