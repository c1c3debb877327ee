package org.curvecast.compatibility;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.annotation.Annotation;
import javassist.bytecode.annotation.ArrayMemberValue;
import javassist.bytecode.annotation.MemberValue;
import javassist.bytecode.annotation.StringMemberValue;

/** The commands and their flags. */
final class CommandEntries {
    private static final Pattern FUNCTION = Pattern.compile("function _picocli_(\\w+)\\(\\) \\{");
    private static final Pattern FLAGS = Pattern.compile("\\s*local (flag|arg)_opts=\"(.+)\"");
    private static final Pattern WORDS = Pattern.compile("\\s*local \\w+_option_args=\\((.+)\\) # (-\\S+) values");

    private CommandEntries() {}

    /** Reads the script for shell completion, which has a function for each command. */
    static List<String> ofCompletion(String script) {
        List<String> entries = new ArrayList<>();
        String command = "";
        for (String line : script.lines().toList()) {
            Matcher function = FUNCTION.matcher(line);
            Matcher flags = FLAGS.matcher(line);
            Matcher words = WORDS.matcher(line);
            if (function.matches()) {
                command = "command " + function.group(1).replace('_', ' ');
                entries.add(command);
            } else if (words.matches()) {
                for (String word : words.group(1).replace("\"", "").split(" ", -1)) {
                    entries.add("flag " + words.group(2) + " = " + word);
                }
            } else if (flags.matches()) {
                for (String flag : flags.group(2).replace("'", "").split(" ", -1)) {
                    entries.add(command + " " + flag + (flags.group(1).equals("arg") ? " VALUE" : ""));
                }
            }
        }
        return entries;
    }

    /** Reads the annotations of the main class for spark-submit, which cannot be loaded without Spark. */
    static List<String> ofSpark() throws IOException {
        ClassFile main =
                Exports.read(Build.SPARK, "org.curvecast.spark.Main"::equals).get(0);
        List<String> entries = new ArrayList<>();
        for (FieldInfo field : main.getFields()) {
            if (field.getAttribute(AnnotationsAttribute.visibleTag) instanceof AnnotationsAttribute annotations) {
                for (Annotation annotation : annotations.getAnnotations()) {
                    if (annotation.getMemberValue("names") instanceof ArrayMemberValue names) {
                        for (MemberValue name : names.getValue()) {
                            entries.add("command spark-submit " + ((StringMemberValue) name).getValue()
                                    + (field.getDescriptor().equals("Z") ? "" : " VALUE"));
                        }
                    }
                }
            }
        }
        return entries;
    }
}
