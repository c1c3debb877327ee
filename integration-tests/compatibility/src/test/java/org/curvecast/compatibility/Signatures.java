package org.curvecast.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/** Writes what callers can see of classes as the text of a baseline. */
final class Signatures {
    private Signatures() {}

    static String of(List<ClassFile> classes) {
        return classes.stream().map(type -> head(type).line() + members(type)).collect(Collectors.joining());
    }

    static Declaration head(ClassFile type) {
        Declaration head = Declaration.of("class", type.getName(), Exports.flags(type));
        if (type.getAttribute("PermittedSubclasses") != null) {
            head = head.with("sealed");
        }
        return withDetails(
                head.with("extends", type.getSuperclass()).with("implements", type.getInterfaces()),
                type.getAttributes());
    }

    private static String members(ClassFile type) {
        List<Declaration> members = new ArrayList<>();
        for (FieldInfo field : type.getFields()) {
            if (Exports.isVisible(field.getAccessFlags(), field.getAttributes())) {
                members.add(withDetails(
                        Declaration.of("field", field.getName(), field.getAccessFlags())
                                .with("type", field.getDescriptor()),
                        field.getAttributes()));
            }
        }
        for (MethodInfo method : type.getMethods()) {
            if (Exports.isVisible(method.getAccessFlags(), method.getAttributes())) {
                members.add(withDetails(
                        Declaration.of("method", method.getName(), method.getAccessFlags())
                                .with("type", method.getDescriptor()),
                        method.getAttributes()));
            }
        }
        return members.stream().map(Declaration::line).sorted().collect(Collectors.joining());
    }

    private static Declaration withDetails(Declaration plain, List<AttributeInfo> attributes) {
        Declaration whole = plain;
        for (AttributeInfo attribute : attributes) {
            if (attribute instanceof SignatureAttribute signature) {
                whole = whole.with("generic", signature.getSignature());
            } else if (attribute instanceof ExceptionsAttribute exceptions) {
                whole = whole.with("throws", exceptions.getExceptions());
            }
        }
        return whole;
    }
}
