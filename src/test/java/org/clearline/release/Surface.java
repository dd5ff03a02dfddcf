package org.clearline.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clearline.internal.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what programs outside Clearline can depend on, one fact a line. Run with a release's jar first on the class
 * path, it writes the lists that {@link ReleasedSurfaceTest} holds later code to.
 */
public final class Surface {
    private static final String TRIANGLE = "src/test/resources/cases/triangle.m";
    private static final String INPUTS = "src/test/resources/release-1.0/inputs/";

    /** Between them they write every file and field. {@code @} stands for the folder that holds all the results. */
    static final List<String> RUNS = List.of(
            "solve " + INPUTS + "link.m --out @/solve",
            "solve " + INPUTS + "short.m --out @/infeasible",
            "inspect " + TRIANGLE,
            "inspect " + INPUTS + "day.csv",
            "clear " + TRIANGLE + " --samples 40 --first 1 --out @/clear",
            "merge @/clear --out @/merge",
            "compare " + TRIANGLE + " --samples 30 --train 10 --out @/compare",
            "commit " + TRIANGLE + " --profile " + INPUTS + "day.csv --gap-hours 1 --out @/commit",
            "study " + TRIANGLE + " --profile " + INPUTS + "day.csv --quick --top 1 --out @/study");

    private Surface() {}

    /** Takes the folder for the lists, and an empty one for the commands' results. */
    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0], "api.txt"), api());
        Files.write(Path.of(args[0], "flags.txt"), flags());
        Files.write(Path.of(args[0], "outputs.txt"), outputs(Path.of(args[1])));
    }

    static Set<String> api() {
        Set<String> facts = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter().importPackages("org.clearline.api")) {
            Class<?> type = found.reflect();
            if (!Modifier.isPublic(type.getModifiers())) {
                continue;
            }
            facts.add(type.toGenericString().replace("sealed ", ""));
            Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .forEach(parent -> facts.add(type.getName() + " is a " + parent.getTypeName()));
            if (type.isSealed()) {
                facts.add(type.getName() + " permits " + List.of(type.getPermittedSubclasses()));
            }
            Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                    .flatMap(Stream::of)
                    .filter(Surface::isVisible)
                    .forEach(member -> facts.add(member.toGenericString()));
            Stream.of(type.getDeclaredFields())
                    .filter(Surface::isVisible)
                    .forEach(field -> facts.add(field.toGenericString()));
        }
        return facts;
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    static Set<String> flags() {
        Set<String> facts = new TreeSet<>();
        new CommandLine(Main.class).getSubcommands().forEach((command, line) -> {
            facts.add(command + " is a command");
            for (ArgSpec argument : line.getCommandSpec().args()) {
                List<String> names = argument instanceof OptionSpec option
                        ? List.of(option.names())
                        : List.of("argument "
                                + (line.getCommandSpec().positionalParameters().indexOf(argument) + 1));
                names.forEach(name -> uses(argument).forEach(use -> facts.add(command + " " + name + " " + use)));
            }
        });
        return facts;
    }

    private static List<String> uses(ArgSpec argument) {
        List<String> uses = new ArrayList<>(List.of(argument.arity().max() == 0 ? "is a switch" : "takes a value"));
        if (argument.isMultiValue()) {
            uses.add("may be repeated");
        }
        uses.add(argument.required() ? "is required" : "may be left out");
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(word -> uses.add("takes " + word.toLowerCase(Locale.ROOT)));
        }
        return uses;
    }

    /** Each run's exit code, files, CSV headers and JSON fields. */
    static Set<String> outputs(Path results) throws IOException {
        Set<String> facts = new TreeSet<>();
        for (String line : RUNS) {
            Object[] words = Stream.of(line.split(" "))
                    .map(word -> word.replace("@", results.toString()))
                    .toArray();
            Path last = Path.of(words[words.length - 1].toString());
            String name = last.getFileName().toString();
            Invocation run = Invocation.of(words);
            facts.add(name + " exits with " + run.exitCode());
            if (line.startsWith("inspect")) {
                addFields(name + " inspected ", new ObjectMapper().readTree(run.out()), facts);
                continue;
            }
            try (Stream<Path> files = Files.list(last)) {
                for (Path file : files.toList()) {
                    addFile(name + "/" + file.getFileName(), file, facts);
                }
            }
        }
        return facts;
    }

    private static void addFile(String name, Path file, Set<String> facts) throws IOException {
        facts.add(name + " is written");
        if (name.endsWith(".csv")) {
            String[] columns = Files.readAllLines(file).get(0).split(",");
            for (int i = 0; i < columns.length; i++) {
                facts.add(String.format(Locale.ROOT, "%s column %02d is %s", name, i + 1, columns[i]));
            }
        } else if (name.endsWith(".json")) {
            addFields(name + " ", new ObjectMapper().readTree(file.toFile()), facts);
        }
    }

    private static void addFields(String path, JsonNode node, Set<String> facts) {
        facts.add(path + " is " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        node.properties().forEach(field -> addFields(path + "." + field.getKey(), field.getValue(), facts));
        if (node.isArray() && !path.endsWith("notices")) {
            node.forEach(item -> addFields(path + "[]", item, facts));
        }
    }
}
