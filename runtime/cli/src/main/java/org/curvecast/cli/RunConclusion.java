package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.MessagePrinter;
import org.curvecast.results.WrittenRun;

/** Tells the user what was written to a folder, and chooses the exit status. */
final class RunConclusion {
    private RunConclusion() {}

    /** Takes what to print on standard output if anything was written. */
    static ExitStatus tell(WrittenRun run, Path folder, Supplier<String> summary, CommandContext context)
            throws IOException {
        MessagePrinter messages = context.messages();
        if (run.files().isEmpty()) {
            messages.say("Every model failed, so nothing was written.");
            return ExitStatus.FAILED;
        }
        run.reportFailure().ifPresent(fault -> messages.fail(ofReport(fault), fault));
        messages.endProgress();
        String printed = summary.get();
        context.out().append(printed).flush();
        messages.say((printed.isEmpty() ? "" : "\n") + "Wrote " + String.join(", ", run.files()) + " to " + folder);
        return run.isComplete() ? ExitStatus.DONE : ExitStatus.PARTLY_DONE;
    }

    static String ofReport(Throwable fault) {
        return "error: The report could not be made, but the other outputs are whole. "
                + FailureMessages.explain(fault);
    }
}
