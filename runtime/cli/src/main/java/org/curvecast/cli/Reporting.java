package org.curvecast.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;

/**
 * The text of report.html. Whatever goes wrong in making it, the tables are still worth writing.
 *
 * @param html the page
 * @param isWhole whether it is the report, rather than an apology
 */
record Reporting(String html, boolean isWhole) {
    /** Replaces an earlier run's report, which would pass for this one's. */
    private static final String NO_REPORT = "<!DOCTYPE html><title>No report</title>"
            + "<p>The report of this run could not be made. The other files in this folder are whole.\n";

    @FunctionalInterface
    interface Page {
        void writeTo(Writer out) throws IOException;
    }

    static Reporting of(Page page, Messages messages) {
        try {
            StringWriter html = new StringWriter();
            page.writeTo(html);
            return new Reporting(html.toString(), true);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError fault) {
            messages.fail("error: The report could not be made, but the other outputs are whole: " + fault, fault);
            return new Reporting(NO_REPORT, false);
        }
    }
}
