package org.curvecast.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiParameter;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;

/** Asks japicmp what in some classes would break code that was written for a baseline, compiled or as source. */
final class Breaks {
    private record Part(String label, JApiCompatibility element) {}

    private Breaks() {}

    static List<String> between(String baseline, List<ClassFile> classes, Path scratch) throws IOException {
        List<Declaration> promised = Declaration.parse(baseline);
        Set<String> sealed = namesOfSealed(promised.stream());
        Set<String> nowSealed = namesOfSealed(classes.stream().map(Signatures::head));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : compare(jar(Stubs.of(promised), scratch), jar(classes, scratch))) {
            String name = type.getFullyQualifiedName();
            if (type.getOldClass().isEmpty()) {
                continue;
            }
            if (nowSealed.contains(name) && !sealed.contains(name)) {
                breaks.add(name + ": CLASS_NOW_SEALED");
            }
            parts(type)
                    .forEach(part -> part.element().getCompatibilityChanges().stream()
                            .filter(change -> isBreak(change, sealed.contains(name)))
                            .forEach(change -> breaks.add(name + part.label() + ": " + change.getType())));
        }
        return breaks;
    }

    private static boolean isBreak(JApiCompatibilityChange change, boolean sealed) {
        // Nobody else can have implemented a sealed interface.
        if (sealed && change.getType() == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE) {
            return false;
        }
        return !change.isBinaryCompatible() || !change.isSourceCompatible();
    }

    private static Set<String> namesOfSealed(Stream<Declaration> lines) {
        return lines.filter(line -> line.words().contains("sealed"))
                .map(Declaration::name)
                .collect(Collectors.toSet());
    }

    private static List<Part> parts(JApiClass type) {
        List<Part> parts = new ArrayList<>(List.of(new Part("", type), new Part(" superclass", type.getSuperclass())));
        type.getInterfaces().forEach(each -> parts.add(new Part(" implements " + each.getFullyQualifiedName(), each)));
        type.getFields().forEach(field -> parts.add(new Part("." + field.getName(), field)));
        type.getMethods().forEach(method -> parts.add(new Part(label(method), method.getReturnType())));
        Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
                .forEach(call -> {
                    parts.add(new Part(label(call), call));
                    call.getParameters().forEach(parameter -> parts.add(new Part(label(call), parameter)));
                });
        return parts;
    }

    private static String label(JApiBehavior call) {
        return "." + call.getName()
                + call.getParameters().stream().map(JApiParameter::getType).collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<JApiClass> compare(JApiCmpArchive released, JApiCmpArchive built) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        options.getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile("org\\.apache\\.spark\\..*")));
        return new JarArchiveComparator(options).compare(released, built);
    }

    private static JApiCmpArchive jar(List<ClassFile> classes, Path folder) throws IOException {
        Path jar = Files.createTempFile(folder, "api", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (ClassFile type : classes) {
                out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                type.write(new DataOutputStream(out));
            }
        }
        return new JApiCmpArchive(jar.toFile(), Build.VERSION);
    }
}
