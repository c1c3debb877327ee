package org.curvecast.engine.model;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.api.State;

/** Calls a plugin's code under its own class loader, and turns its faults into messages. */
public final class PluginCall {
    /** The key under which a saved estimator or transform has the layout of its own state. */
    static final String LAYOUT = "layout";

    private PluginCall() {}

    /** Calls a plugin with its own loader as the context class loader, where many libraries look for their parts. */
    public static <T> T on(Extension extension, Supplier<T> call) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(extension.getClass().getClassLoader());
        try {
            return call.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /**
     * Returns what a call gives or the fault that it ends in.
     *
     * @throws CancellationException if the run was stopped, which is no fault of the call
     */
    public static <T> T orElse(Supplier<T> call, Function<Throwable, T> onFault) {
        try {
            return call.get();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (OutOfMemoryError exhausted) {
            // Which call meets the limit is chance, so the whole run ends.
            throw exhausted;
        } catch (Exception | Error fault) {
            return onFault.apply(fault);
        }
    }

    /**
     * Has a plugin rebuild something from its own state, in the layout that the entry around it gives. The state is
     * input, so it is blamed for a fault.
     */
    static <T> T restore(Extension extension, State entry, State own, Function<State, T> restore) {
        int layout = entry.keys().contains(LAYOUT) ? entry.integer(LAYOUT) : 1;
        int known = on(extension, extension::stateLayout);
        if (layout > known) {
            throw new InputException(extension.name() + " was saved in layout " + layout
                    + ", but the installed plugin reads none after layout " + known
                    + ". Install the version of its plugin that 'curvecast inspect' shows, or fit again.");
        }
        Supplier<T> call = () -> restore.apply(own.withLayout(layout));
        return orElse(() -> Objects.requireNonNull(on(extension, call), "restore returned null"), fault -> {
            InputException refused = new InputException(extension.name()
                    + " cannot be restored from its saved state. Fit again, or install the version of its plugin that 'curvecast inspect' shows. The cause: "
                    + reason(fault));
            refused.initCause(fault);
            throw refused;
        });
    }

    /** Returns a fault as one line for the user. */
    public static String reason(Throwable fault) {
        if (fault instanceof InputException || fault instanceof BrokenContractException) {
            return String.valueOf(fault.getMessage()).replace('\n', ' ');
        }
        return fault.toString().lines().findFirst().orElse("");
    }
}
