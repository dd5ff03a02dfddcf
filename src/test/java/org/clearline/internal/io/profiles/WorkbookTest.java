package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    /** Day 44957 is 31 January 2023. The second time has drifted, and the second value is a formula's. */
    private static final String DATA = "<row r='2'>" + text("A2", "Time") + text("B2", "Load") + "</row>"
            + "<row r='3'><c r='A3' s='1'><v>44957.5</v></c><c r='B3'><v>1.234</v></c></row>"
            + "<row r='4'><c r='A4' s='1'><v>44957.54166</v></c><c r='B4'><f>B3*2</f><v>2.468</v></c></row>";

    @TempDir
    Path folder;

    @Test
    void readsDatesAndSavedResultsFromTheFirstSheetThatHoldsAProfile() throws IOException {
        Profile profile = Profiles.read(workbook(0), ReadOptions.DEFAULT);
        assertThat(profile.times()).containsExactly("2023-01-31 12:00", "2023-01-31 13:00");
        assertThat(profile.series()).containsExactly(new Profile.Series("Load", Values.of(1.234, 2.468)));
        assertThat(profile.notices()).anyMatch(notice -> notice.contains("The sheet 'Data' was read"));
    }

    @Test
    void namesAnotherSheetThatCouldBeTheProfile() throws IOException {
        Path file = workbook(DATA.replace("Load", "Wind"), 0);
        assertThat(Profiles.read(file, ReadOptions.DEFAULT).notices())
                .anyMatch(it -> it.contains("'Notes' was read") && it.contains("'Data' (2 hours of Load)"));
        assertThat(Profiles.read(file, ReadOptions.DEFAULT.withSheet(Optional.of("data")))
                        .series()
                        .get(0)
                        .name())
                .isEqualTo("Load");
    }

    @Test
    void namesTheSheetsWhenAskedForOneThatIsNotThere() {
        ReadOptions other = ReadOptions.DEFAULT.withSheet(Optional.of("Other"));
        assertThatThrownBy(() -> Profiles.read(workbook(0), other))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Notes, Data");
    }

    @Test
    void refusesAWorkbookThatUnpacksBeyondTheLimit() {
        assertThatThrownBy(() -> Profiles.read(workbook(257), ReadOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("256 MB");
    }

    @Test
    void aDamagedWorkbookIsReadOrRefusedButNeverCrashes() throws IOException {
        Path file = workbook(0);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(4);
        for (int trial = 0; trial < Integer.getInteger("clearline.seeds", 100); trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) (' ' + random.nextInt(90));
            Files.write(file, bytes);
            try {
                assertThat(Profiles.read(file, ReadOptions.DEFAULT)
                                .series()
                                .get(0)
                                .values())
                        .isEqualTo(Values.of(1.234, 2.468));
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("book.xlsx");
            }
        }
    }

    private Path workbook(int paddingMegabytes) throws IOException {
        return workbook("<row r='1'>" + text("A1", "About this file") + "</row>", paddingMegabytes);
    }

    private Path workbook(String firstSheet, int paddingMegabytes) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + kind + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/>"
                        + "<sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/a.xml",
                sheet(firstSheet),
                "xl/b.xml",
                sheet(DATA)));
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(paddingMegabytes > 0 ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("padding"));
            for (int i = 0; i < paddingMegabytes; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return file;
    }

    private static String sheet(String rows) {
        return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }

    private static String text(String cell, String text) {
        return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
