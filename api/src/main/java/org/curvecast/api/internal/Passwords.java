package org.curvecast.api.internal;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hides the passwords in URLs and queries, so that none is written to a file or a message. */
public final class Passwords {
    /** A parameter after ? or &amp;, one after a semicolon, {@code //user:password@}, and Oracle's form. */
    private static final Pattern PASSWORD = Pattern.compile("(?i)([?&]\\w*(?:password|pwd)=)[^&\\n]*"
            + "|(;\\w*(?:password|pwd)=)(?:\\{(?:[^}]|}})*+}|[^;\\n]*)"
            + "|(://[^/:@\\s]*:)[^/?;\\s]*(?=@)"
            + "|(jdbc:oracle:\\w+:[^/@\\s]+/)\\S*(?=@)");

    /** A setting in a connection string or an argument in a query, and SQL's {@code PASSWORD 'text'}. */
    private static final Pattern IN_QUERY = Pattern.compile(
            "(?i)((?<![?&;\\w])\\w*(?:password|pwd)\\h*(?:=>|:=|=)\\h*)(?:''.+?''|'(?:[^']|'')*+'|\"[^\"]*+\"|[^\\s'\";)]+)"
                    + "|(\\b(?:password|identified\\s+by)\\s+)'(?:[^']|'')*+'");

    private Passwords() {}

    /** Returns a text with {@code ***} for each password. */
    public static String hide(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (Stream.of("password", "pwd", "identified", "@").noneMatch(lower::contains)) {
            return text;
        }
        return IN_QUERY.matcher(PASSWORD.matcher(text).replaceAll("$1$2$3$4***"))
                .replaceAll("$1$2***");
    }
}
