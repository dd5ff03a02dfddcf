package org.clearline.internal.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearline.internal.ui.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordsTest {
    @Test
    void aCasesNoticeNamesTheWindowsControlAndNoFlag(@TempDir Path home) throws IOException {
        Path file = Files.writeString(
                home.resolve("limited.m"),
                Files.readString(Path.of(Desk.TRIANGLE)) + "\nmpc.if.map = [1 1];\nmpc.if.lims = [1 -50 50];\n");
        Desk desk = new Desk(home);
        desk.session.open(file.toString());
        desk.settle();
        assertThat(desk.document.notices().get())
                .map(Words::onScreen)
                .contains("The case defines interfaces, which hold only if switched on under Market rules.");
    }

    @Test
    void theReferenceMethodIsOpfExceptInAFilesName() {
        assertThat(Words.onScreen("opf reached no verdict, so opf cleared none of pglib_opf or a.opf here"))
                .isEqualTo("OPF reached no verdict, so OPF cleared none of pglib_opf or a.opf here");
    }
}
