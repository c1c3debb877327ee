package org.curvecast.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/** Turns a baseline back into classes without code, which stand for the released jars. */
final class Stubs {
    private Stubs() {}

    static List<ClassFile> of(List<Declaration> baseline) {
        List<ClassFile> classes = new ArrayList<>();
        for (Declaration line : baseline) {
            switch (line.kind()) {
                case "class" -> classes.add(type(line));
                case "field" -> addField(line, classes.get(classes.size() - 1));
                case "method" -> addMethod(line, classes.get(classes.size() - 1));
                default -> throw new IllegalArgumentException("The baseline cannot hold " + line.line());
            }
        }
        return classes;
    }

    private static ClassFile type(Declaration line) {
        ClassFile type = new ClassFile(line.words().contains("interface"), line.name(), line.values("extends")[0]);
        type.setAccessFlags(line.flags());
        type.setInterfaces(line.values("implements"));
        int nested = line.name().lastIndexOf('$');
        if (nested >= 0) {
            InnerClassesAttribute inner = new InnerClassesAttribute(type.getConstPool());
            inner.append(
                    line.name(), line.name().substring(0, nested), line.name().substring(nested + 1), line.flags());
            type.addAttribute(inner);
        }
        addDetails(line, type.getConstPool(), type::addAttribute);
        return type;
    }

    private static void addField(Declaration line, ClassFile type) {
        FieldInfo field = new FieldInfo(type.getConstPool(), line.name(), line.values("type")[0]);
        field.setAccessFlags(line.flags());
        addDetails(line, type.getConstPool(), field::addAttribute);
        type.addField2(field);
    }

    private static void addMethod(Declaration line, ClassFile type) {
        MethodInfo method = new MethodInfo(type.getConstPool(), line.name(), line.values("type")[0]);
        method.setAccessFlags(line.flags());
        addDetails(line, type.getConstPool(), method::addAttribute);
        type.addMethod2(method);
    }

    private static void addDetails(Declaration line, ConstPool pool, Consumer<AttributeInfo> owner) {
        for (String signature : line.values("generic")) {
            owner.accept(new SignatureAttribute(pool, signature));
        }
        if (line.values("throws").length > 0) {
            ExceptionsAttribute exceptions = new ExceptionsAttribute(pool);
            exceptions.setExceptions(line.values("throws"));
            owner.accept(exceptions);
        }
    }
}
