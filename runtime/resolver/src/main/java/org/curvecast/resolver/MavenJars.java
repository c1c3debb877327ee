package org.curvecast.resolver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.internal.impl.checksum.Sha1ChecksumAlgorithmFactory;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.spi.connector.checksum.ChecksumAlgorithmHelper;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.jspecify.annotations.Nullable;

/** Fetches jars as the user's Maven would. It takes and gives the JDK's types alone, so any loader can call it. */
public final class MavenJars {
    private static final String PART = "(\\w[\\w.+-]*)";
    private static final Pattern COORDINATES = Pattern.compile(PART + ":" + PART + ":" + PART);

    private MavenJars() {}

    /**
     * Returns a jar in the local repository, after fetching it if need be.
     *
     * @param coordinates {@code GROUP:ARTIFACT:VERSION}
     * @param userSettings the file to read in place of the user's {@code settings.xml}
     * @throws IllegalArgumentException with a message for the user, if the coordinates, the settings or the jar's
     *     checksum are wrong
     * @throws IOException with a message for the user, if a repository could not be asked
     */
    public static Path fetch(String coordinates, Optional<Path> userSettings) throws IOException {
        return fetch(coordinates, userSettings, System.getProperties(), System.getenv());
    }

    static Path fetch(String coordinates, Optional<Path> userSettings, Properties java, Map<String, String> environment)
            throws IOException {
        Matcher parts = COORDINATES.matcher(coordinates);
        if (!parts.matches() || coordinates.contains("..")) {
            throw new IllegalArgumentException(coordinates + ": This is neither a file nor Maven coordinates. Write"
                    + " GROUP:ARTIFACT:VERSION with one exact version, as in com.example:drift:1.0.0.");
        }
        Artifact wanted = new DefaultArtifact(parts.group(1), parts.group(2), "jar", parts.group(3));
        MavenSettings maven = MavenSettings.read(userSettings, java, environment);
        try (RepositorySystem system = new RepositorySystemSupplier().get();
                CloseableSession session = Sessions.open(system, maven)) {
            List<RemoteRepository> repositories = system.newResolutionRepositories(session, Repositories.of(maven));
            // The resolver passes over a jar that came from a repository which the settings no longer name.
            Path jar = session.getLocalRepositoryManager().getAbsolutePathForLocalArtifact(wanted);
            try {
                if (wanted.isSnapshot() || !Files.isRegularFile(jar)) {
                    jar = system.resolveArtifact(session, new ArtifactRequest(wanted, repositories, null))
                            .getArtifact()
                            .getPath();
                }
            } catch (ArtifactResolutionException failure) {
                if (!Files.isRegularFile(jar)
                        || !failure.getResult().getExceptions().stream().allMatch(MavenJars::isAbsence)) {
                    throw explain(coordinates, failure, repositories, maven);
                }
            }
            requireRecordedChecksum(jar);
            return jar;
        }
    }

    private static boolean isAbsence(Exception problem) {
        return problem instanceof ArtifactNotFoundException || problem instanceof MetadataNotFoundException;
    }

    /** Maven itself only warns of a wrong checksum, and keeps the jar in the local repository all the same. */
    private static void requireRecordedChecksum(Path jar) throws IOException {
        Path record = jar.resolveSibling(jar.getFileName() + ".sha1");
        if (!Files.isRegularFile(record) || wasInstalledLocally(jar)) {
            return;
        }
        String actual = ChecksumAlgorithmHelper.calculate(jar, List.of(new Sha1ChecksumAlgorithmFactory()))
                .getOrDefault(Sha1ChecksumAlgorithmFactory.NAME, "");
        if (!Files.readString(record, StandardCharsets.ISO_8859_1)
                .toLowerCase(Locale.ROOT)
                .contains(actual)) {
            throw new IllegalArgumentException(jar + ": This jar does not match the checksum beside it. Delete both"
                    + " files, and install again to fetch them afresh.");
        }
    }

    /** {@code mvn install} writes no checksum, so one that lies there is that of an earlier download. */
    private static boolean wasInstalledLocally(Path jar) throws IOException {
        Path origins = jar.resolveSibling("_remote.repositories");
        return Files.isRegularFile(origins)
                && Files.readAllLines(origins, StandardCharsets.ISO_8859_1).contains(jar.getFileName() + ">=");
    }

    /** Throws where the input is at fault, and returns what to throw where it is not. */
    private static IOException explain(
            String coordinates,
            ArtifactResolutionException failure,
            List<RemoteRepository> asked,
            MavenSettings maven) {
        List<String> troubles = new ArrayList<>();
        for (Exception problem : failure.getResult().getExceptions()) {
            for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
                if (cause instanceof ChecksumFailureException) {
                    throw new IllegalArgumentException(
                            coordinates + ": Its checksum is wrong or missing, so the jar was not kept. Try again, or"
                                    + " ask its publisher to upload it again.\n" + hideLogins(problem.getMessage()),
                            failure);
                }
            }
            if (!isAbsence(problem)) {
                troubles.add(hideLogins(problem.getMessage()));
            }
        }
        if (maven.settings().isOffline()) {
            throw new IllegalArgumentException(
                    coordinates + ": It is not in " + maven.localRepository() + ", and your Maven settings say offline."
                            + " Check the coordinates, or remove <offline> from the settings.",
                    failure);
        }
        if (troubles.isEmpty()) {
            String places = asked.stream()
                    .map(repository -> repository.getId() + " (" + hideLogins(repository.getUrl()) + ")")
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException(
                    coordinates + ": There is no such jar in " + maven.localRepository() + " or in " + places
                            + ". Check the coordinates, or add its repository to an active profile of your Maven"
                            + " settings.",
                    failure);
        }
        troubles.addAll(maven.undecrypted());
        return new IOException(
                coordinates + ": " + String.join("\n", troubles)
                        + "\nCheck the connection, and the mirrors, proxies and servers of your Maven settings.",
                failure);
    }

    private static String hideLogins(@Nullable String text) {
        return String.valueOf(text).replaceAll("://[^/\\s]*@", "://");
    }
}
