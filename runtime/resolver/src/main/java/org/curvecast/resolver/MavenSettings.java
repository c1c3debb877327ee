package org.curvecast.resolver;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.apache.maven.settings.io.xpp3.SettingsXpp3Reader;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

/**
 * The user's Maven settings, laid over the global ones and with their passwords decrypted.
 *
 * @param properties Java's properties, and the environment under {@code env.}
 * @param topRepositories those outside any profile, as Maven 4 allows, the user's first
 * @param undecrypted what kept a password from being decrypted, which matters only if its server is asked
 */
record MavenSettings(
        Settings settings, Properties properties, List<String> undecrypted, List<Repository> topRepositories) {
    static MavenSettings read(Optional<Path> userFile, Properties java, Map<String, String> environment) {
        Properties properties = new Properties();
        properties.putAll(java);
        environment.forEach((name, value) -> properties.setProperty("env." + name, value));
        Path folder = userFolder(properties);
        SettingsBuildingRequest request = new DefaultSettingsBuildingRequest()
                .setSystemProperties(properties)
                .setUserSettingsFile(
                        userFile.orElse(folder.resolve("settings.xml")).toFile());
        globalFile(properties).ifPresent(file -> request.setGlobalSettingsFile(file.toFile()));
        Settings settings;
        try {
            settings = new DefaultSettingsBuilderFactory()
                    .newInstance()
                    .build(request)
                    .getEffectiveSettings();
        } catch (SettingsBuildingException broken) {
            throw new IllegalArgumentException(
                    broken.getProblems().stream()
                            .filter(problem -> problem.getSeverity() != SettingsProblem.Severity.WARNING)
                            .map(MavenSettings::explain)
                            .collect(Collectors.joining("\n")),
                    broken);
        }
        String master = folder.resolve("settings-security.xml").toString();
        SettingsDecryptionResult plain = new DefaultSettingsDecrypter(
                        new DefaultSecDispatcher(new DefaultPlexusCipher(), Map.of(), master))
                .decrypt(new DefaultSettingsDecryptionRequest(settings));
        settings.setServers(plain.getServers());
        settings.setProxies(plain.getProxies());
        return new MavenSettings(
                settings,
                properties,
                plain.getProblems().stream().map(SettingsProblem::getMessage).toList(),
                Stream.of(request.getUserSettingsFile(), request.getGlobalSettingsFile())
                        .filter(file -> file != null && file.isFile())
                        .flatMap(file -> topRepositories(file).stream())
                        .toList());
    }

    /** Maven 3's reader passes over these, so it is shown them as those of a profile. */
    private static List<Repository> topRepositories(File file) {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            Xpp3Dom top = Xpp3DomBuilder.build(new XmlStreamReader(in)).getChild("repositories");
            if (top == null) {
                return List.of();
            }
            String profile = "<settings><profiles><profile>" + top.toString().replaceFirst("<\\?xml.*?\\?>", "")
                    + "</profile></profiles></settings>";
            return new SettingsXpp3Reader()
                    .read(new StringReader(profile), false)
                    .getProfiles()
                    .get(0)
                    .getRepositories();
        } catch (IOException | XmlPullParserException unread) {
            throw new IllegalArgumentException(
                    file + ": Its repositories cannot be read. Correct these Maven settings.", unread);
        }
    }

    Path localRepository() {
        return Stream.of(properties.getProperty("maven.repo.local"), settings.getLocalRepository())
                .filter(path -> path != null && !path.isBlank())
                .map(Path::of)
                .findFirst()
                .orElse(userFolder(properties).resolve("repository"))
                .toAbsolutePath();
    }

    private static Path userFolder(Properties properties) {
        return Path.of(properties.getProperty("user.home", ""), ".m2");
    }

    /** The parser quotes the text around a fault, which may be a password, so that part is left out. */
    private static String explain(SettingsProblem problem) {
        String line = problem.getLineNumber() > 0 ? ":" + problem.getLineNumber() : "";
        String fault = problem.getMessage().replaceFirst("(?s)\\s*\\(position:.*", "");
        return problem.getSource() + line + ": " + fault + ". Correct these Maven settings.";
    }

    /** Finds the settings of the Maven that the user names, or else of the one on the PATH. */
    private static Optional<Path> globalFile(Properties properties) {
        return Stream.of("maven.home", "env.MAVEN_HOME", "env.M2_HOME")
                .map(name -> properties.getProperty(name, ""))
                .filter(home -> !home.isBlank())
                .map(Path::of)
                .findFirst()
                .or(() -> homeOnPath(properties.getProperty("env.PATH", properties.getProperty("env.Path", ""))))
                // Homebrew keeps Maven itself under libexec.
                .flatMap(home -> Stream.of("conf/settings.xml", "libexec/conf/settings.xml")
                        .map(home::resolve)
                        .filter(Files::isRegularFile)
                        .findFirst());
    }

    private static Optional<Path> homeOnPath(String path) {
        List<File> commands = new ArrayList<>();
        for (String folder : path.split(File.pathSeparator, -1)) {
            commands.add(new File(folder, "mvn"));
        }
        return commands.stream().filter(File::isFile).findFirst().flatMap(command -> {
            try {
                return Optional.of(
                        command.toPath().toRealPath().resolveSibling("..").normalize());
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
    }
}
