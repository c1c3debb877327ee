package org.curvecast.resolver;

import java.util.HashMap;
import java.util.Map;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;

/** Tells the resolver what the settings say of the local repository, mirrors, proxies and servers. */
final class Sessions {
    private static final int SILENCE_MILLIS = 60_000;

    private Sessions() {}

    static CloseableSession open(RepositorySystem system, MavenSettings maven) {
        Settings settings = maven.settings();
        SessionBuilder session = new SessionBuilderSupplier(system)
                .get()
                .withLocalRepositoryBaseDirectories(maven.localRepository())
                .setOffline(settings.isOffline())
                .setChecksumPolicy(RepositoryPolicy.CHECKSUM_POLICY_FAIL)
                .setConfigProperty("aether.checksums.checksumAlgorithms", "SHA-1,SHA-512,SHA-256,MD5")
                // An index of a repository's groups saves requests in a build, but costs one here.
                .setConfigProperty("aether.remoteRepositoryFilter.prefixes", false)
                .setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MILLIS)
                .setMirrorSelector(mirrors(settings))
                .setProxySelector(proxies(settings));
        DefaultAuthenticationSelector logins = new DefaultAuthenticationSelector();
        for (Server server : settings.getServers()) {
            logins.add(
                    server.getId(),
                    new AuthenticationBuilder()
                            .addUsername(server.getUsername())
                            .addPassword(server.getPassword())
                            .build());
            session.setConfigProperty(ConfigurationProperties.HTTP_HEADERS + "." + server.getId(), headers(server));
        }
        return session.setAuthenticationSelector(logins).build();
    }

    private static DefaultMirrorSelector mirrors(Settings settings) {
        DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
        for (Mirror mirror : settings.getMirrors()) {
            mirrors.add(
                    mirror.getId(),
                    mirror.getUrl(),
                    mirror.getLayout(),
                    false,
                    mirror.isBlocked(),
                    mirror.getMirrorOf(),
                    mirror.getMirrorOfLayouts());
        }
        return mirrors;
    }

    private static DefaultProxySelector proxies(Settings settings) {
        DefaultProxySelector proxies = new DefaultProxySelector();
        for (Proxy proxy : settings.getProxies()) {
            if (proxy.isActive()) {
                AuthenticationBuilder login = new AuthenticationBuilder()
                        .addUsername(proxy.getUsername())
                        .addPassword(proxy.getPassword());
                proxies.add(
                        new org.eclipse.aether.repository.Proxy(
                                proxy.getProtocol(), proxy.getHost(), proxy.getPort(), login.build()),
                        proxy.getNonProxyHosts());
            }
        }
        return proxies;
    }

    /** Some repositories take their token in a header. */
    private static Map<String, String> headers(Server server) {
        Map<String, String> headers = new HashMap<>();
        if (server.getConfiguration() instanceof Xpp3Dom configuration) {
            for (Xpp3Dom list : configuration.getChildren("httpHeaders")) {
                for (Xpp3Dom header : list.getChildren("property")) {
                    Xpp3Dom name = header.getChild("name");
                    Xpp3Dom value = header.getChild("value");
                    if (name != null && value != null) {
                        headers.put(name.getValue(), value.getValue());
                    }
                }
            }
        }
        return headers;
    }
}
