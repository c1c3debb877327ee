package org.curvecast.cli.plugins;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.curvecast.api.Plugin;

/** Checks the manifest, providers and libraries of a plugin's jar without running it. */
final class JarPackagingCheck {
    private static final String API = Plugin.class.getPackageName();
    private static final String BRIDGE = "org.curvecast.bridge.";
    private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();
    private static final String LIBRARIES = "META-INF/lib/";

    private final JarFile jar;
    private final Attributes headers;
    private final List<String> entries;
    private final PluginCheckFindings findings;

    private JarPackagingCheck(JarFile jar, PluginCheckFindings findings) throws IOException {
        Manifest manifest = jar.getManifest();
        this.jar = jar;
        this.headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
        this.entries = jar.stream().map(ZipEntry::getName).toList();
        this.findings = findings;
    }

    /** Returns whether the jar is worth loading: it can be read, and has each class that it names as a provider. */
    static boolean inspect(Path file, PluginCheckFindings findings) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return new JarPackagingCheck(jar, findings).inspect();
        } catch (IOException | InvalidModuleDescriptorException unreadable) {
            findings.fault(
                    "packaging: it cannot be read as a jar (" + unreadable.getMessage() + "). Build or copy it again.");
            return false;
        }
    }

    private boolean inspect() throws IOException {
        Optional<ModuleDescriptor> module = module();
        Set<String> served = served();
        Set<String> provided = module.stream()
                .flatMap(descriptor -> descriptor.provides().stream())
                .filter(provides -> provides.service().equals(Plugin.class.getName()))
                .flatMap(provides -> provides.providers().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (served.isEmpty() && provided.isEmpty()) {
            fault("it has no provider. Name the class that implements Plugin in " + SERVICES + ".");
            return false;
        }
        if (module.isEmpty()) {
            // The author of a script has no say in this: 'plugins pack' made the jar.
            if (served.stream().noneMatch(provider -> provider.startsWith(BRIDGE))) {
                findings.note("The jar has no module-info.class, so it gets a class loader but no module layer.");
            }
        } else if (served.isEmpty()) {
            findings.note("The jar has no " + SERVICES + ", which another application's ServiceLoader would need.");
        } else if (!served.equals(provided)) {
            fault(SERVICES + " names " + served + ", but module-info provides " + provided
                    + ", so the hosts may differ. Name the same classes in both.");
        }
        List<String> libraries = entries.stream()
                .filter(name -> name.startsWith(LIBRARIES) && name.endsWith(".jar"))
                .toList();
        checkHeaders(libraries);
        checkClasses("the jar", entries);
        for (String library : libraries) {
            checkLibrary(library);
        }
        entries.stream()
                .filter(name -> name.endsWith(".jar") && !name.startsWith(LIBRARIES))
                .forEach(name -> findings.note(name + " is not loaded. A library belongs in " + LIBRARIES + "."));
        return hasClasses(served, libraries);
    }

    /** A provider may lie in a library, and loading then tells whether it is there. */
    private boolean hasClasses(Set<String> providers, List<String> libraries) {
        List<String> absent = providers.stream()
                .filter(name -> libraries.isEmpty() && !entries.contains(name.replace('.', '/') + ".class"))
                .toList();
        absent.forEach(
                name -> fault(SERVICES + " names " + name + ", but the jar has no such class. Correct the name."));
        return absent.isEmpty();
    }

    private void checkHeaders(List<String> libraries) {
        if (header("Curvecast-Api").isEmpty()) {
            findings.note("The manifest has no Curvecast-Api, so a Curvecast that is too old cannot say so.");
        }
        if (header("Implementation-Version").isEmpty()
                && header("Bundle-Version").isEmpty()) {
            findings.note("The manifest has no Implementation-Version, so runs cannot record the plugin's version.");
        }
        if (header("Bundle-SymbolicName").isEmpty()) {
            findings.note(
                    "The manifest has no Bundle-SymbolicName, so the jar is no bundle for another OSGi container.");
            return;
        }
        if (!clauses("Import-Package").contains(API)) {
            fault("the manifest's Import-Package lacks " + API + ", so an OSGi container hides the API. Add it.");
        }
        for (String library : libraries) {
            if (!clauses("Bundle-ClassPath").contains(library)) {
                fault("the manifest's Bundle-ClassPath lacks " + library + ", so an OSGi container would not load"
                        + " it. Add it.");
            }
        }
    }

    private void checkLibrary(String library) throws IOException {
        if (library.contains("\\") || List.of(library.split("/")).contains("..")) {
            fault("the name of the library " + library + " leads out of " + LIBRARIES + ". Give it a plain name.");
        }
        List<String> names = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(jar.getInputStream(jar.getEntry(library)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                names.add(entry.getName());
            }
        } catch (ZipException | EOFException damaged) {
            names.clear();
        }
        if (names.isEmpty()) {
            fault("the library " + library + " is damaged or no jar. Nest it unchanged, with no resource filtering.");
        }
        checkClasses(library, names);
    }

    private void checkClasses(String place, List<String> names) {
        String folder = API.replace('.', '/') + "/";
        if (names.stream().anyMatch(name -> name.startsWith(folder) && name.endsWith(".class"))) {
            fault(place + " holds a copy of the API's classes, which the host supplies. Give curvecast-api the scope"
                    + " 'provided'.");
        }
    }

    private Optional<ModuleDescriptor> module() throws IOException {
        ZipEntry descriptor = jar.getEntry("module-info.class");
        if (descriptor == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(descriptor)) {
            return Optional.of(ModuleDescriptor.read(in));
        }
    }

    private Set<String> served() throws IOException {
        ZipEntry services = jar.getEntry(SERVICES);
        if (services == null) {
            return Set.of();
        }
        try (InputStream in = jar.getInputStream(services)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    private String header(String name) {
        return Objects.requireNonNullElse(headers.getValue(name), "").strip();
    }

    /** Returns the parts of an OSGi header, among which are its packages or paths. */
    private List<String> clauses(String name) {
        return Stream.of(header(name).split("[,;]"))
                .map(part -> part.strip().replaceAll("^\"?/?|\"$", ""))
                .toList();
    }

    private void fault(String message) {
        findings.fault("packaging: " + message);
    }
}
