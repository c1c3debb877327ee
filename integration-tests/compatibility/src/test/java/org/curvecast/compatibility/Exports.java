package org.curvecast.compatibility;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;

/** Finds the classes that this build offers to other people's code. */
final class Exports {
    private Exports() {}

    static List<ClassFile> classes() throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        for (Map.Entry<Path, ModuleDescriptor> module : modules().entrySet()) {
            Set<String> packages = module.getValue().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
            classes.addAll(read(module.getKey(), name -> packages.contains(packageOf(name))));
        }
        // Neither of these is a module: plugins nest the one, and Spark loads the other.
        classes.addAll(read(Build.library("curvecast-numerics"), name -> true));
        classes.addAll(read(
                Build.SPARK,
                name -> packageOf(name).equals("org.curvecast.spark") && !name.startsWith("org.curvecast.spark.Main")));
        classes.sort(Comparator.comparing(ClassFile::getName));
        return classes;
    }

    /** Returns the named modules of the distribution's Maven repository, by their jars. */
    static Map<Path, ModuleDescriptor> modules() throws IOException {
        Map<Path, ModuleDescriptor> modules = new TreeMap<>();
        for (Path jar : Build.jars(Build.DISTRIBUTION.resolve("repository"))) {
            if (jar.toString().endsWith(Build.VERSION + ".jar")) {
                ModuleDescriptor module =
                        ModuleFinder.of(jar).findAll().iterator().next().descriptor();
                if (!module.isAutomatic()) {
                    modules.put(jar, module);
                }
            }
        }
        return modules;
    }

    /** Returns the visible classes of a jar that have one of some names. */
    static List<ClassFile> read(Path jar, Predicate<String> wanted) throws IOException {
        Map<String, ClassFile> visible = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace('/', '.').replaceFirst("\\.class$", "");
                if (entry.getName().endsWith(".class") && wanted.test(name)) {
                    ClassFile type = new ClassFile(new DataInputStream(zip.getInputStream(entry)));
                    if (isVisible(flags(type), type.getAttributes())) {
                        visible.put(name, type);
                    }
                }
            }
        }
        return visible.values().stream()
                .filter(type -> visible.containsKey(type.getName().replaceFirst("\\$.*", "")))
                .toList();
    }

    /** Returns the flags as they were declared, which a nested class keeps apart. */
    static int flags(ClassFile type) {
        return type.getInnerAccessFlags() >= 0 ? type.getInnerAccessFlags() : type.getAccessFlags() & ~AccessFlag.SUPER;
    }

    static boolean isVisible(int flags, List<AttributeInfo> attributes) {
        return (flags & (AccessFlag.PUBLIC | AccessFlag.PROTECTED)) != 0
                && (flags & AccessFlag.SYNTHETIC) == 0
                && attributes.stream()
                        .noneMatch(attribute -> attribute instanceof AnnotationsAttribute annotations
                                && annotations.getAnnotation("org.curvecast.numerics.Internal") != null);
    }

    private static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
