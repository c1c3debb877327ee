package org.curvecast.registry;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.curvecast.registry.internal.ExtensionKey;

/**
 * Tells which built-in names give way to another plugin's. Those of the first release do not. Any later one does, since
 * someone may have published a plugin with that name before it was built in.
 */
final class BuiltInNames {
    private static final Map<Kind<?>, Set<String>> OF_FIRST_RELEASE = Map.of(
            Kind.ESTIMATOR,
            Set.of(
                    "arbx",
                    "arh",
                    "auto",
                    "fpca-ets",
                    "kernel",
                    "lstm",
                    "mean",
                    "naive",
                    "ridge",
                    "seasonal-naive",
                    "sfar",
                    "shape",
                    "stl-ets"),
            Kind.METRIC,
            Set.of(
                    "amplitude-distance",
                    "besov",
                    "coverage",
                    "interval-score",
                    "mae",
                    "mare",
                    "mase",
                    "phase-distance",
                    "rmse"),
            Kind.SOURCE,
            Set.of("arbx-besov", "arh-fourier", "phase-markov", "sfar-parabolic"),
            Kind.TRANSFORM,
            Set.of("box-cox", "deseason", "detrend", "difference", "log", "resample", "smooth", "sqrt"));

    private BuiltInNames() {}

    /** Returns whether one plugin's offer gives way to the same offer of another, whichever was found first. */
    static boolean givesWay(PluginInfo plugin, PluginInfo other, ExtensionKey offer) {
        return isBuiltIn(plugin)
                && !isBuiltIn(other)
                && OF_FIRST_RELEASE.entrySet().stream()
                        .noneMatch(kind -> kind.getKey().point.equals(offer.kind())
                                && kind.getValue().contains(offer.name()));
    }

    static String note(PluginInfo winner, ExtensionKey offer) {
        return "The plugin " + winner.name() + " offers " + offer + ", which is used in place of the built-in one.";
    }

    private static boolean isBuiltIn(PluginInfo plugin) {
        return plugin.name().startsWith("curvecast-") && plugin.version().equals(Optional.of(ApiVersion.CURRENT));
    }
}
