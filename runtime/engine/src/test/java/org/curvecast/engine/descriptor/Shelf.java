package org.curvecast.engine.descriptor;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.registry.Kind;
import org.curvecast.registry.PluginInfo;
import org.curvecast.registry.Registry;

/** A registry of extensions that only declare options. It records which names were loaded. */
final class Shelf implements Registry {
    private static final Option<Integer> COMPONENTS =
            Option.integer("components", "").atLeast(1).automatic("the best");
    private static final Option<Integer> ORDER =
            Option.integer("order", "").atLeast(1).byDefault(1);
    private static final Map<Kind<?>, List<Declared>> OFFERS = Map.of(
            Kind.ESTIMATOR,
                    List.of(
                            Declared.of("arh", COMPONENTS, ORDER),
                            Declared.of("broken"),
                            Declared.of("mean"),
                            Declared.of("naive")),
            Kind.METRIC,
                    List.of(
                            Declared.of("mae"),
                            Declared.of("mase", Option.integer("period", "").byDefault(1)),
                            Declared.of("rmse")),
            Kind.TRANSFORM,
                    List.of(Declared.of("detrend", Option.integer("degree", "").byDefault(1)), Declared.of("sqrt")),
            Kind.SOURCE,
                    List.of(Declared.of("waves", Option.integer("curves", "").atLeast(1))));

    final Set<String> loaded = new TreeSet<>();

    @Override
    public List<String> names(Kind<?> kind) {
        return OFFERS.get(kind).stream().map(Declared::name).toList();
    }

    @Override
    public <T extends Extension> Optional<T> find(Kind<T> kind, String name) {
        loaded.add(name);
        return OFFERS.get(kind).stream()
                .filter(offer -> offer.name().equals(name))
                .map(offer -> offer.as(kind.type()))
                .findFirst();
    }

    @Override
    public Optional<PluginInfo> provider(Kind<?> kind, String name) {
        return Optional.empty();
    }

    @Override
    public List<String> problems() {
        return List.of();
    }

    @Override
    public void close() {}

    private record Declared(String name, List<Option<?>> options) implements Extension {
        static Declared of(String name, Option<?>... options) {
            return new Declared(name, List.of(options));
        }

        /** Returns this as an extension of one kind, which has only the default methods of that kind. */
        <T> T as(Class<T> type) {
            return type.cast(Proxy.newProxyInstance(
                    type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                        try {
                            return method.getDeclaringClass().isInstance(this)
                                    ? method.invoke(this, arguments)
                                    : InvocationHandler.invokeDefault(proxy, method, arguments);
                        } catch (InvocationTargetException thrown) {
                            throw thrown.getCause();
                        }
                    }));
        }

        @Override
        public String summary() {
            return name;
        }

        @Override
        public List<Problem> check(Options given) {
            if (name.equals("broken")) {
                throw new IllegalStateException("a bug");
            }
            return name.equals("arh")
                            && given.get(ORDER) > given.find(COMPONENTS).orElse(99)
                    ? List.of(Problem.of(ORDER, "The order exceeds the components."))
                    : List.of();
        }
    }
}
