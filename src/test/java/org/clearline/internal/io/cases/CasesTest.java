package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.clearline.internal.io.cases.Reading.edited;
import static org.clearline.internal.io.cases.Reading.read;
import static org.clearline.internal.io.cases.Reading.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.SyntheticOffers;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
    @TempDir
    Path folder;

    @Test
    void theBundledCaseHasEveryUnitAndOpensWithFourteenOn() {
        OpenedCase opened = Cases.open("ieee118");
        assertThat(opened.grid().units()).hasSize(54).allMatch(Unit::inService);
        assertThat(opened.configuration().units())
                .filteredOn(UnitState.ON::equals)
                .hasSize(14);
        assertThat(opened.notices().get(0)).contains("synthetic");
    }

    @Test
    void theBundledCaseIsRebuiltFromTheCdfInPowsybl() {
        Grid built = SyntheticOffers.apply(
                read("txt", Samples.bytes("ieee118cdf.txt")).grid());
        List<Branch> rated = new ArrayList<>();
        for (Branch branch : built.branches()) {
            boolean extraHigh = Stream.of(branch.from(), branch.to())
                    .anyMatch(bus -> built.buses().get(bus).name().endsWith("V1"));
            rated.add(branch.withRatingMw((extraHigh ? 330 : 110) + 5 * ((rated.size() + 1) % 5)));
        }
        assertThat(built.withBranches(rated))
                .usingRecursiveComparison()
                .ignoringFields("name", "buses.name", "buses.baseKv", "units.scheduledMw", "branches.circuit")
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * Math.abs(b), Double.class)
                .isEqualTo(Cases.open(Cases.BUNDLED).grid());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingLineEndAndCaseOfExtensionReadTheSame(String charset, boolean marked) throws IOException {
        Grid clean = Cases.open(Samples.path("formats/by-hand.m")).grid();
        for (String lineEnd : List.of("\r\n", "\r")) {
            String text =
                    (marked ? "\uFEFF" : "") + Samples.text("formats/by-hand.m").replace("\n", lineEnd);
            Path file = Files.write(folder.resolve("by-hand.M"), text.getBytes(Charset.forName(charset)));
            assertThat(Cases.open(file).grid()).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"by-hand.m", "harbour-v33.raw", "harbour.rawx"})
    void aFormatIsToldByItsContent(String sample) throws IOException {
        Path file = Files.copy(Samples.path("formats/" + sample), folder.resolve("export.txt"));
        assertThat(Cases.isCase(file)).isTrue();
        assertThat(Cases.open(file).grid().buses())
                .isEqualTo(Cases.open(Samples.path("formats/" + sample)).grid().buses());
    }

    @Test
    void saysWhatIsWrongWithAFileThatIsNoCase() throws IOException {
        assertThatThrownBy(() -> Cases.open(folder.resolve("gone.m"))).hasMessageContaining("gone.m does not exist");
        assertThatThrownBy(() -> Cases.open(folder)).hasMessageContaining("is a folder");
        refusal("m", " \n").hasMessage("grid.m, line 1: the file is empty.");
        refusal("m", "PK\3\4\0\0\0\0 and more").hasMessageContaining("not a text file");
        refusal("csv", "1,2\n3,4").hasMessageContaining("Clearline reads cases as");
        Path huge = folder.resolve("huge.m");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(InputFile.MAX_BYTES + 1L);
        }
        assertThatThrownBy(() -> Cases.open(huge)).hasMessageContaining("limit of 256 MB");
    }

    @ParameterizedTest
    @CsvSource({"' +', ' '", "'(?<=\\d) +(?=[-\\d])', '\t'", "'(?m)^ +', ''", "'(?m)^ ', '  '"})
    void aCdfThatHasLostItsColumnsIsReadInOrder(String blanks, String replacement) {
        String text = Samples.text("ieee14cdf.txt");
        Grid whole = read("txt", text).grid();
        Grid loose = read("txt", text.replaceAll(blanks, replacement)).grid();
        assertThat(loose.baseMva()).isEqualTo(100);
        assertThat(loose.branches()).isEqualTo(whole.branches());
        assertThat(loose.units()).isEqualTo(whole.units());
        assertThat(loose.buses())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("name")
                .isEqualTo(whole.buses());
    }

    @Test
    void aDamagedCdfIsRefusedByLine() {
        List<String> lines = Samples.text("ieee14cdf.txt").lines().toList();
        String text = String.join("\n", lines);
        refusal("txt", String.join("\n", lines.subList(0, 25)))
                .hasMessageContaining("line 25")
                .hasMessageContaining("truncated");
        refusal("txt", edited(text, lines.get(4), " " + lines.get(4).replace(" 94.2", "     ")))
                .hasMessageContaining("line 5")
                .hasMessageContaining("fixed columns");
        refusal(
                        "txt",
                        edited(
                                text,
                                lines.get(4),
                                lines.get(4).substring(0, 46) + "x"
                                        + lines.get(4).substring(47)))
                .hasMessageContaining("line 5: the load (columns 41 to 49) of the bus record is '94x2'");
        refusal("txt", edited(text, lines.get(19), "  99" + lines.get(19).substring(4)))
                .hasMessageContaining("line 20: branch 2 starts at bus 99");
    }

    /** Each text replaces the charging and the three ratings, columns 41 to 67. */
    @ParameterizedTest
    @CsvSource({
        "'    0.0528 62.5  70.5     0', 62.5, 70.5",
        "'    0.0528  62.   70.    0.', 62, 70",
        "'   0.0528 1250.5 1300.5   0', 1250.5, 1300.5",
        "'0.0528000012500 12600     0', 12500, 12600"
    })
    void aCdfRatingMayHaveAFractionAndStrayFromItsColumns(String columns, double first, double second) {
        String text = Samples.text("ieee14cdf.txt");
        String line = text.lines().toList().get(18);
        Branch branch = read("txt", edited(text, line, line.substring(0, 40) + columns + line.substring(67)))
                .grid()
                .branches()
                .get(0);
        assertThat(branch).isEqualTo(new Branch(0, 1, 0.05917, 0, 0, first, -360, 360, true, second, "1", 0.01938));
    }

    @ParameterizedTest
    @CsvSource({
        "formats/by-hand.m, 3000",
        "cases/islands.m, 1000",
        "formats/ferry-v23.raw, 1000",
        "formats/ferry-v29.raw, 1000",
        "formats/harbour-v34.raw, 1000",
        "formats/harbour.rawx, 1000",
        "ieee9cdf.txt, 1000"
    })
    void aMutatedFileIsReadOrRefusedByName(String sample, int rounds) {
        String extension = sample.substring(sample.lastIndexOf('.') + 1);
        byte[] clean = Samples.bytes(sample);
        int refused = 0;
        for (int seed = 0; seed < rounds * Integer.getInteger("clearline.mutations", 1); seed++) {
            try {
                assertThat(read(extension, Samples.mutate(clean, new Random(7919L * seed)))
                                .grid()
                                .buses())
                        .isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("grid." + extension);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(rounds / 4);
    }
}
