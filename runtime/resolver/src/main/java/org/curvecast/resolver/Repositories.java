package org.curvecast.resolver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationFile;
import org.apache.maven.model.ActivationOS;
import org.apache.maven.model.ActivationProperty;
import org.apache.maven.model.interpolation.ModelInterpolator;
import org.apache.maven.model.path.DefaultPathTranslator;
import org.apache.maven.model.path.ProfileActivationFilePathInterpolator;
import org.apache.maven.model.profile.DefaultProfileActivationContext;
import org.apache.maven.model.profile.DefaultProfileSelector;
import org.apache.maven.model.profile.activation.FileProfileActivator;
import org.apache.maven.model.profile.activation.JdkVersionProfileActivator;
import org.apache.maven.model.profile.activation.OperatingSystemProfileActivator;
import org.apache.maven.model.profile.activation.PropertyProfileActivator;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.codehaus.plexus.interpolation.InterpolationException;
import org.codehaus.plexus.interpolation.PropertiesBasedValueSource;
import org.codehaus.plexus.interpolation.StringSearchInterpolator;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.jspecify.annotations.Nullable;

/** The repositories that the settings name, before mirrors replace any. */
final class Repositories {
    private static final String CENTRAL = "central";

    private Repositories() {}

    /** Returns those of the active profiles, the last profile first as in Maven, then those outside profiles, and then Central. */
    static List<RemoteRepository> of(MavenSettings maven) {
        Map<String, RemoteRepository> byId = new LinkedHashMap<>();
        List<Profile> profiles = new ArrayList<>(activeProfiles(maven));
        Properties properties = new Properties();
        properties.setProperty(
                ModelInterpolator.MAVEN_REPO_CENTRAL_KEY, ModelInterpolator.DEFAULT_MAVEN_REPO_CENTRAL_URL);
        profiles.forEach(profile -> properties.putAll(profile.getProperties()));
        properties.putAll(maven.properties());
        Collections.reverse(profiles);
        Stream.concat(
                        profiles.stream().flatMap(profile -> profile.getRepositories().stream()),
                        maven.topRepositories().stream())
                .forEach(repository -> byId.computeIfAbsent(repository.getId(), id -> remote(repository, properties)));
        String central = properties.getProperty(ModelInterpolator.MAVEN_REPO_CENTRAL_KEY);
        byId.putIfAbsent(
                CENTRAL,
                new RemoteRepository.Builder(CENTRAL, "default", central)
                        .setReleasePolicy(policy(true))
                        .setSnapshotPolicy(policy(false))
                        .build());
        return List.copyOf(byId.values());
    }

    private static RemoteRepository remote(Repository repository, Properties properties) {
        return new RemoteRepository.Builder(
                        repository.getId(), repository.getLayout(), expanded(repository, properties))
                .setReleasePolicy(policy(isEnabled(repository.getReleases())))
                .setSnapshotPolicy(policy(isEnabled(repository.getSnapshots())))
                .build();
    }

    private static String expanded(Repository repository, Properties properties) {
        StringSearchInterpolator interpolator = new StringSearchInterpolator();
        interpolator.addValueSource(new PropertiesBasedValueSource(properties));
        try {
            return interpolator.interpolate(repository.getUrl());
        } catch (InterpolationException cycle) {
            throw new IllegalArgumentException(
                    "The URL of the repository '" + repository.getId()
                            + "' has a property that refers to itself. Correct your Maven settings.",
                    cycle);
        }
    }

    private static boolean isEnabled(org.apache.maven.settings.@Nullable RepositoryPolicy policy) {
        return policy == null || policy.isEnabled();
    }

    /** Whoever installs a snapshot wants the latest, and no setting makes a wrong checksum acceptable. */
    private static RepositoryPolicy policy(boolean enabled) {
        return new RepositoryPolicy(
                enabled,
                RepositoryPolicy.UPDATE_POLICY_NEVER,
                RepositoryPolicy.UPDATE_POLICY_ALWAYS,
                RepositoryPolicy.CHECKSUM_POLICY_FAIL);
    }

    private static List<Profile> activeProfiles(MavenSettings maven) {
        DefaultProfileSelector selector = new DefaultProfileSelector()
                .addProfileActivator(new JdkVersionProfileActivator())
                .addProfileActivator(new OperatingSystemProfileActivator())
                .addProfileActivator(new PropertyProfileActivator())
                .addProfileActivator(new FileProfileActivator()
                        .setProfileActivationFilePathInterpolator(new ProfileActivationFilePathInterpolator()
                                .setPathTranslator(new DefaultPathTranslator())));
        DefaultProfileActivationContext context = new DefaultProfileActivationContext()
                .setActiveProfileIds(maven.settings().getActiveProfiles())
                .setSystemProperties(maven.properties());
        // As in Maven, a condition that cannot be read leaves its profile inactive.
        return maven.settings().getProfiles().stream()
                .filter(profile -> !selector.getActiveProfiles(List.of(conditions(profile)), context, problem -> {})
                        .isEmpty())
                .toList();
    }

    /** Returns a profile's conditions in the types that Maven's activators take. */
    private static org.apache.maven.model.Profile conditions(Profile profile) {
        org.apache.maven.model.Profile converted = new org.apache.maven.model.Profile();
        converted.setId(profile.getId());
        converted.setSource("settings.xml");
        Optional.ofNullable(profile.getActivation())
                .map(Repositories::activation)
                .ifPresent(converted::setActivation);
        return converted;
    }

    private static Activation activation(org.apache.maven.settings.Activation given) {
        Activation activation = new Activation();
        activation.setActiveByDefault(given.isActiveByDefault());
        activation.setJdk(given.getJdk());
        if (given.getProperty() != null) {
            activation.setProperty(new ActivationProperty());
            activation.getProperty().setName(given.getProperty().getName());
            activation.getProperty().setValue(given.getProperty().getValue());
        }
        if (given.getOs() != null) {
            activation.setOs(new ActivationOS());
            activation.getOs().setName(given.getOs().getName());
            activation.getOs().setFamily(given.getOs().getFamily());
            activation.getOs().setArch(given.getOs().getArch());
            activation.getOs().setVersion(given.getOs().getVersion());
        }
        if (given.getFile() != null) {
            activation.setFile(new ActivationFile());
            activation.getFile().setExists(given.getFile().getExists());
            activation.getFile().setMissing(given.getFile().getMissing());
        }
        return activation;
    }
}
