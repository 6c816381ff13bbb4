package org.commshed;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A regression pin of all that is public in the two libraries. What is in config/api.txt has been promised, and may not go
 * or change; and nothing becomes public without being added to it.
 */
class PublicSurfaceTest {
    private static final Path PIN = Path.of(System.getProperty("commshed.root", ".."), "config", "api.txt");
    private static final String INDENT = "  ";
    private static final Map<String, Set<String>> PRESENT = present();

    @Test
    void whatWasPromisedIsKept() throws IOException {
        assertThat(missing(pinned(), PRESENT))
                .as("gone or changed, although programs may use it")
                .isEmpty();
    }

    @Test
    void nothingIsPublicByAccident() throws IOException {
        Map<String, Set<String>> pinned = pinned();
        if (Boolean.getBoolean("commshed.updateApi")) {
            PRESENT.forEach((type, members) ->
                    pinned.computeIfAbsent(type, absent -> new TreeSet<>()).addAll(members));
            List<String> lines = new ArrayList<>();
            pinned.forEach((type, members) -> {
                lines.add(type);
                members.forEach(member -> lines.add(INDENT + member));
            });
            Files.write(PIN, lines);
        }
        assertThat(missing(PRESENT, pinned))
                .as("newly public: hide it, or promise it with -Dcommshed.updateApi=true")
                .isEmpty();
    }

    private static List<String> missing(Map<String, Set<String>> wanted, Map<String, Set<String>> found) {
        return wanted.entrySet().stream()
                .flatMap(type -> type.getValue().stream()
                        .filter(member ->
                                !found.getOrDefault(type.getKey(), Set.of()).contains(member))
                        .map(member -> type.getKey() + ": " + member))
                .toList();
    }

    private static Map<String, Set<String>> pinned() throws IOException {
        Map<String, Set<String>> types = new TreeMap<>();
        Set<String> members = new TreeSet<>();
        for (String line : Files.readAllLines(PIN)) {
            if (line.startsWith(INDENT)) {
                members.add(line.strip());
            } else {
                members = types.computeIfAbsent(line, absent -> new TreeSet<>());
            }
        }
        return types;
    }

    private static Map<String, Set<String>> present() {
        return ArchitectureTest.CLASSES.stream()
                .filter(type -> !ArchitectureTest.moduleOf(type).equals("app"))
                .map(JavaClass::reflect)
                .filter(PublicSurfaceTest::isVisible)
                .collect(Collectors.toMap(
                        type -> type.getName().replace("org.commshed.", ""), PublicSurfaceTest::surfaceOf));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Set<String> surfaceOf(Class<?> type) {
        Stream<String> kind = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .map(parent -> "(is " + parent + ")");
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member ->
                        (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(member -> member.replace(type.getName() + ".", ""))
                .filter(member -> !member.matches(
                                ".* (equals|hashCode|toString|values|valueOf)\\((java.lang.(Object|String))?\\)")
                        || !(type.isRecord() || type.isEnum()));
        return Stream.of(Stream.of(type.isInterface() ? "(interface)" : "(class)"), kind, members)
                .flatMap(lines -> lines)
                .map(line -> line.replaceAll("\\b(public |final |([a-z]\\w*\\.)+(?=[A-Z]))", ""))
                .filter(line -> !line.equals("(is Object)"))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
