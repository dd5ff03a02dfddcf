package org.clearline.internal.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clearline.internal.support.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
    private static final Map<String, String> EARLIER =
            Map.of("a.csv", "old", "b.csv", "old", "gone.csv", "old", "summary.json", "old", "notes.txt", "old");

    @TempDir
    Path folder;

    @BeforeEach
    void writeAnEarlierRun() throws IOException {
        for (String name : EARLIER.keySet()) {
            Files.writeString(folder.resolve(name), "old");
        }
    }

    @Test
    void aRunReplacesTheWholeSetAndWhatACrashLeftOfIt() throws IOException {
        Files.writeString(folder.resolve(".a.csv.0123abcd.old"), "older");
        try (ResultFolder files = newRun()) {
            files.commit();
        }
        assertThat(contents())
                .isEqualTo(Map.of(
                        "a.csv", "new", "extra.csv", "new", "b.csv", "new", "summary.json", "new", "notes.txt", "old"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "extra.csv", "b.csv", "summary.json"})
    void aFileThatCannotBePutInPlaceBringsTheEarlierSetBack(String name) throws IOException {
        try (ResultFolder files = newRun();
                Stream<Path> present = Files.list(folder)) {
            Files.delete(present.filter(file -> file.getFileName().toString().startsWith("." + name))
                    .findFirst()
                    .orElseThrow());
            assertThatThrownBy(files::commit)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(name, "Earlier files are unchanged");
        }
        assertThat(contents()).isEqualTo(EARLIER);
    }

    @Test
    void soDoesOneThatCannotBeSetAside() throws IOException {
        try (ResultFolder files = newRun()) {
            Files.createDirectory(folder.resolve("extra.csv"));
            assertThatThrownBy(files::commit).hasMessageContaining("extra.csv cannot be replaced");
        }
        Files.delete(folder.resolve("extra.csv"));
        assertThat(contents()).isEqualTo(EARLIER);
    }

    private ResultFolder newRun() {
        ResultFolder files = new ResultFolder(folder);
        files.omitTable("gone.csv", List.of("old"));
        Stream.of("a.csv", "extra.csv", "b.csv", "summary.json")
                .forEach(name -> files.add(name, out -> out.write("new".getBytes(StandardCharsets.UTF_8))));
        return files;
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            contents.put(name, Files.readString(folder.resolve(name)));
        }
        return contents;
    }
}
