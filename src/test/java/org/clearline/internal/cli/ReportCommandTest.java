package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.clearline.internal.io.store.NamedCase;
import org.clearline.internal.market.Hub;
import org.clearline.internal.testing.Samples;
import org.clearline.internal.ui.Desk;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final String MARKUP = "<script>alert(1)</script>\"><img src=x>";
    private static final String FORMULA = "=HYPERLINK(\"x\",1+1)";

    @TempDir
    Path home;

    @Test
    void namesStayTextAndFiguresStayNumbers() throws IOException {
        Desk desk = new Desk(home);
        desk.document.editNamed(
                "Add",
                now -> now.withHubs(List.of(Hub.even(FORMULA, List.of(0, 1)), Hub.even(MARKUP, List.of(2))))
                        .withCases(List.of(new NamedCase(
                                MARKUP, desk.document.inputs().get().state()))));
        desk.document.edit("Rules", now -> now.withRules(now.rules().withOverloadsAt(750)));
        desk.reopened(home);
        CommandRun run = CommandRun.of("report", home.resolve("reopened.clearline"));
        assertThat(run.exitCode()).as(run.err()).isZero();

        String page = Files.readString(home.resolve("reopened-report.html"));
        assertThat(page)
                .contains("&lt;script&gt;alert(1)", "750 $/MWh", ">24.80<", "Present inputs")
                .doesNotContain("<script", "<img src=x");
        assertThat(Pattern.compile("(?:src|href)=\"(.{1,5})")
                        .matcher(page)
                        .results()
                        .map(it -> it.group(1)))
                .contains("data:")
                .allMatch(it -> it.equals("data:") || it.startsWith("#"));

        try (ReadableWorkbook book =
                new ReadableWorkbook(home.resolve("reopened-report.xlsx").toFile())) {
            org.dhatim.fastexcel.reader.Row hub =
                    book.findSheet("Hubs").orElseThrow().read().get(1);
            assertThat(hub.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(hub.getCellText(0)).isEqualTo(FORMULA);
            assertThat(hub.getCell(1).asNumber().doubleValue()).isCloseTo(24.8, within(1e-9));
            for (var sheet : book.getSheets().toList()) {
                assertThat(sheet.read().stream().flatMap(row -> row.stream()).filter(Objects::nonNull))
                        .noneMatch(cell -> cell.getFormula() != null);
            }
        }
    }

    @Test
    void anInfeasibleMarketIsReportedAsSuch() throws IOException {
        Desk desk = new Desk(home);
        desk.whatIf.switchUnit(1, false);
        desk.reopened(home);
        assertThat(CommandRun.of("report", home.resolve("reopened.clearline"), "--out", home.resolve("out"))
                        .exitCode())
                .isZero();
        assertThat(home.resolve("out/reopened-report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("class=\"warning\">At nominal load: Infeasible", "Unit 2 off")
                .doesNotContain("Certified optimal");
    }

    @Test
    void aStudyOfVersionOneIsReportedWithItsComparison() {
        assertThat(CommandRun.of("report", Samples.path("stored/version-1.clearline"), "--out", home)
                        .exitCode())
                .isZero();
        assertThat(home.resolve("version-1-report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("ITS against OPF", "Worst duality gap");
    }

    @Test
    void aMissingStudyWritesNothing() {
        assertThat(CommandRun.of("report", home.resolve("none.clearline")).exitCode())
                .isEqualTo(2);
        assertThat(home).isEmptyDirectory();
    }
}
