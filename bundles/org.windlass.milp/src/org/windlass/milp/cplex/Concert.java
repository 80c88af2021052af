package org.windlass.milp.cplex;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.windlass.milp.SolverException;
import org.windlass.milp.foreign.Reflection;

/** The classes of one {@code cplex.jar}. All methods are resolved at once, so a wrong version fails before any work. */
final class Concert {
    /** The most rows or columns that the Community Edition takes. */
    static final int COMMUNITY_SIZE = 1000;

    private final Reflection reflection;
    private final Map<Call, Method> methods = new HashMap<>();
    private final Map<String, Object> constants = new ConcurrentHashMap<>();

    Concert(ClassLoader loader) {
        reflection = new Reflection(loader, "CPLEX");
        for (Call call : Call.values()) {
            methods.put(call, call.resolve(reflection));
        }
    }

    static String qualified(String type) {
        return type.startsWith("IloCplex")
                ? "ilog.cplex." + type
                : type.startsWith("Ilo") ? "ilog.concert." + type : type;
    }

    Object call(Call call, Object target, Object... arguments) {
        try {
            return reflection.invoke(methods.get(call), target, arguments);
        } catch (SolverException e) {
            if (isSizeLimit(e)) {
                throw new SolverException(
                        "This edition of CPLEX refuses a model of over 1,000 rows or columns (error 1016). "
                                + "Use a full licence, or the solver auto or highs.",
                        e);
            }
            throw e;
        }
    }

    /** Whether this is CPLEX's error 1016, as IBM or as {@link #call} words it. */
    static boolean isSizeLimit(SolverException failure) {
        return failure.getMessage().matches("(?i).*error +1016.*");
    }

    /** A static field, named as in Java source: {@code IloCplex.Param.Threads}. */
    Object constant(String name) {
        return constants.computeIfAbsent(name, key -> {
            int dot = key.lastIndexOf('.');
            return reflection.constant(qualified(key.substring(0, dot).replace('.', '$')), key.substring(dot + 1));
        });
    }

    Object create(String type) {
        return reflection.create(qualified(type));
    }

    Object[] array(String type, int length, IntFunction<Object> element) {
        Object[] array = (Object[]) Array.newInstance(reflection.type(qualified(type)), length);
        Arrays.setAll(array, element);
        return array;
    }

    Object callback(Consumer<Object> body) {
        return reflection.implement(qualified("IloCplex$Callback$Function"), body);
    }
}
