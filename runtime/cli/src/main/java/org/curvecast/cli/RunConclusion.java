package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.MessagePrinter;
import org.curvecast.results.WrittenRun;

/** Tells the user what was written to a folder, and chooses the exit status. */
final class RunConclusion {
    private RunConclusion() {}

    static ExitStatus tell(WrittenRun run, Path folder, boolean withRanking, CommandContext context)
            throws IOException {
        MessagePrinter messages = context.messages();
        if (run.files().isEmpty()) {
            messages.say("Every model failed, so nothing was written.");
            return ExitStatus.FAILED;
        }
        run.reportFailure().ifPresent(fault -> messages.fail(ofReport(fault), fault));
        messages.endProgress();
        if (withRanking) {
            context.out().append(TerminalRanking.of(run)).flush();
        }
        messages.say((withRanking ? "\n" : "") + "Wrote " + String.join(", ", run.files()) + " to " + folder);
        return run.isComplete() ? ExitStatus.DONE : ExitStatus.PARTLY_DONE;
    }

    static String ofReport(Throwable fault) {
        return "error: The report could not be made, but the other outputs are whole. "
                + FailureMessages.explain(fault);
    }
}
