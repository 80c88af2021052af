package org.windlass.cli.api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other people's code may rely on in a type, as lines of text. Each line is an offer that a later release must
 * still make, except those that start with {@link #DEMAND}, to which a later release must not add.
 */
final class Signatures {
    static final String DEMAND = "must implement ";

    static final Set<String> PACKAGES = Stream.of(
                    "model",
                    "core",
                    "milp",
                    "engine",
                    "engine.study",
                    "solver",
                    "dsl",
                    "exchange.read",
                    "exchange.write")
            .map(name -> "org.windlass." + name)
            .collect(Collectors.toUnmodifiableSet());

    private Signatures() {}

    /** Prints the list of a release, given the path of its {@code windlass-cli.jar}. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        URL[] path = {Path.of(arguments[0]).toUri().toURL()};
        try (JarFile jar = new JarFile(arguments[0]);
                URLClassLoader release = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            List<String> names = jar.stream()
                    .map(JarEntry::getName)
                    .filter(entry -> entry.endsWith(".class"))
                    .map(entry -> entry.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> PACKAGES.contains(name.replaceFirst("\\.[^.]*$", "")))
                    .sorted()
                    .toList();
            for (String name : names) {
                SortedSet<String> lines = of(Class.forName(name, false, release));
                if (!lines.isEmpty()) {
                    System.out.println(name);
                    lines.forEach(line -> System.out.println("  " + line));
                }
            }
        }
    }

    /** Nothing, for a type that cannot be named from outside. Inherited members count if Windlass declares them. */
    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> lines = new TreeSet<>();
        if (!visible(type)) {
            return lines;
        }
        lines.add(type.isInterface() ? "interface" : "class");
        addSupertypes(type, lines);
        List<Member> members = new ArrayList<>(List.of(type.getFields()));
        members.addAll(List.of(type.getMethods()));
        if (!Modifier.isAbstract(type.getModifiers()) || extensible(type)) {
            members.addAll(List.of(type.getConstructors()));
        }
        if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
            lines.add("can be instantiated");
        }
        if (extensible(type)) {
            lines.add("can be extended");
            protectedMembers(type).forEach(members::add);
            members.stream()
                    .filter(member -> Modifier.isAbstract(member.getModifiers()))
                    .forEach(member -> lines.add(DEMAND + describe(member)));
        }
        members.stream()
                .filter(member -> ours(member.getDeclaringClass()) && !member.isSynthetic())
                .forEach(member -> lines.add(describe(member)));
        return lines;
    }

    /** As everywhere in EMF, the metamodel's interfaces are implemented by generated code alone, and may grow. */
    private static boolean extensible(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers())
                || type.isSealed()
                || type.getPackageName().equals("org.windlass.model")) {
            return false;
        }
        return type.isInterface()
                || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> reachable(each.getModifiers()));
    }

    private static Stream<Member> protectedMembers(Class<?> type) {
        Stream<Member> inherited = Stream.<Class<?>>iterate(
                        type, each -> each != null && ours(each), Class::getSuperclass)
                .flatMap(each ->
                        Stream.concat(Stream.of(each.getDeclaredFields()), Stream.of(each.getDeclaredMethods())));
        return Stream.concat(inherited, Stream.of(type.getDeclaredConstructors()))
                .filter(member -> Modifier.isProtected(member.getModifiers()));
    }

    private static void addSupertypes(Class<?> type, Set<String> lines) {
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && parent != Record.class)
                .forEach(parent -> {
                    if (visible(parent)) {
                        lines.add("is a " + name(parent));
                    }
                    if (ours(parent)) {
                        addSupertypes(parent, lines);
                    }
                });
    }

    private static String describe(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        String start = modifiers.isEmpty() ? "" : modifiers + " ";
        if (member instanceof Field field) {
            return start + name(field.getGenericType()) + " " + field.getName();
        }
        Executable code = (Executable) member;
        String head = code instanceof Constructor<?>
                ? "new"
                : name(((Method) code).getGenericReturnType()) + " " + code.getName();
        String thrown = names(Stream.of(code.getExceptionTypes())
                .filter(each -> !RuntimeException.class.isAssignableFrom(each))
                .toArray(Type[]::new));
        String parameters = names(code.getGenericParameterTypes());
        return start + head + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Signatures::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.windlass\\.|java\\.(lang|util)\\.(?=[A-Z]))", "");
    }

    private static boolean ours(Class<?> type) {
        return type.getName().startsWith("org.windlass.");
    }

    private static boolean visible(Class<?> type) {
        return reachable(type.getModifiers())
                && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
    }

    private static boolean reachable(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
