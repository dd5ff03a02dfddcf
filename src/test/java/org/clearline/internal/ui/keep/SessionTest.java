package org.clearline.internal.ui.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.results.Readings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private Path home;
    private Desk desk;
    private boolean exited;

    @BeforeEach
    void open(@TempDir Path folder) {
        home = folder;
        desk = new Desk(home);
    }

    @Test
    void aSavedStudyComesBackWhole() throws IOException {
        desk.results.baseline().toggle();
        desk.whatIf.setRating(2, 90);
        desk.workspace.dark().set(true);
        desk.dialogs.files.add(Files.writeString(home.resolve("places.csv"), "bus,x,y\n10,3,4\n"));
        desk.session.attachments().loadCoordinates();
        desk.settle();
        Path file = save();
        assertThat(desk.session.title().getValue()).isEqualTo("work.clearline – Clearline");

        Desk later = new Desk(home);
        assertThat(later.workspace.dark().get()).isTrue();
        assertThat(later.session.recent().get()).containsExactly(file);
        later.session.open(file.toString());
        later.assertPrices(14.8, 33, 51.2);
        assertThat(later.results.change(Readings::lmp, 2)).isCloseTo(51.2 - 58.4, within(1e-6));
        assertThat(later.session.work().positions().get()).isEqualTo(Map.of(2, new Point(3, 4)));
        assertThat(later.document.dirty().get()).isFalse();
        later.whatIf.revert();
        later.assertPrices(13.6, 36, 58.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"broken.m", "broken.clearline"})
    void aBadFileLeavesTheOpenWork(String name) throws IOException {
        desk.whatIf.setRating(2, 90);
        desk.session.open(
                Files.writeString(home.resolve(name), "mpc.bus = [1 2").toString());
        desk.assertPrices(14.8, 33, 51.2);
        assertThat(desk.dialogs.errors).singleElement().asString().contains(name);
        assertThat(desk.dialogs.questions).isEmpty();
        assertThat(desk.document.undoName().get()).isNotEmpty();
    }

    @Test
    void openingAsksAboutUnsavedWork() {
        desk.whatIf.setRating(2, 90);
        desk.session.open(Desk.own("series"));
        desk.assertPrices(14.8, 33, 51.2);
        desk.dialogs.answers.add("Save");
        desk.dialogs.files.add(home.resolve("work.clearline"));
        desk.session.open(Desk.own("series"));
        assertThat(desk.shown().grid().name()).isEqualTo("series");
        assertThat(home.resolve("work.clearline")).exists();
    }

    @Test
    void closingWaitsForASaveThatWorks() throws IOException {
        desk.whatIf.setRating(2, 90);
        desk.dialogs.answers.addAll(List.of("Save", "Save"));
        desk.dialogs.files.add(Files.createFile(home.resolve("file")).resolve("work.clearline"));
        desk.session.close(() -> exited = true);
        desk.settle();
        assertThat(desk.dialogs.errors).singleElement().asString().contains("cannot be written");
        assertThat(exited).isFalse();
        desk.dialogs.files.add(home.resolve("work.clearline"));
        desk.session.close(() -> exited = true);
        desk.settle();
        assertThat(exited).isTrue();
    }

    @Test
    void aChangeMadeDuringASaveStaysUnsaved() {
        desk.dialogs.files.add(home.resolve("work.clearline"));
        desk.session.save();
        desk.whatIf.setRating(2, 90);
        desk.settle();
        assertThat(desk.document.dirty().get()).isTrue();
    }

    @Test
    void onlyACrashedWindowsWorkIsOffered() throws IOException {
        desk.whatIf.setRating(2, 90);
        desk.session.autosave().update();
        desk.settle();
        assertThat(new Desk(home).session.autosave().offerRecovery()).isFalse();

        // What a crash leaves: the copy, with nobody holding its lock.
        Path copy = autosaves().stream().filter(StudyFile::isStudy).findFirst().orElseThrow();
        Files.move(copy, copy.resolveSibling("crashed.clearline"));
        Desk later = new Desk(home);
        later.dialogs.answers.add("Recover");
        assertThat(later.session.autosave().offerRecovery()).isTrue();
        later.assertPrices(14.8, 33, 51.2);
        assertThat(later.document.dirty().get()).isTrue();
        assertThat(autosaves()).filteredOn(StudyFile::isStudy).hasSize(1);

        later.dialogs.answers.add("Don't save");
        later.session.close(() -> {});
        save();
        assertThat(autosaves()).isEmpty();
    }

    @Test
    void recoveryNamesTheStudyAndSavesToItsFile() throws IOException {
        Path file = save();
        desk.whatIf.setRating(2, 90);
        desk.session.autosave().update();
        desk.settle();
        for (Path left : autosaves()) {
            Files.move(left, left.resolveSibling("crashed-" + left.getFileName()));
        }
        Files.delete(autosaves().stream()
                .filter(it -> it.toString().endsWith(".lock"))
                .findFirst()
                .orElseThrow());

        Desk later = new Desk(home);
        later.dialogs.answers.add("Recover");
        later.session.autosave().offerRecovery();
        later.settle();
        assertThat(later.dialogs.questions).containsExactly("Recover unsaved work on work.clearline?");
        assertThat(later.session.title().getValue()).startsWith("work.clearline*");
        later.session.save();
        later.settle();
        assertThat(StudyFile.open(file).current().grid().branches().get(2).ratingMw())
                .isEqualTo(90);
    }

    @Test
    void aCaseWithoutOffersWaitsForThem() throws IOException {
        String text = Files.readString(Path.of(Desk.TRIANGLE));
        Path bare = Files.writeString(home.resolve("bare.m"), text.substring(0, text.indexOf("mpc.gencost")));
        desk.session.open(bare.toString());
        assertThat(desk.shown().solution()).isEmpty();
        assertThat(desk.results.nominal().problem().get()).contains("offer");
        assertThat(desk.results.runner().blocked().get()).isTrue();

        desk.session.attachments().useSyntheticOffers();
        assertThat(desk.shown().solution()).isPresent();
        assertThat(desk.document.notices().get()).anyMatch(notice -> notice.contains("synthetic"));

        desk.document.undo();
        assertThat(desk.shown().solution()).isEmpty();
        assertThat(desk.document.notices().get()).noneMatch(notice -> notice.contains("offers are synthetic"));
        desk.document.redo();
        assertThat(desk.shown().solution()).isPresent();

        desk.dialogs.answers.addAll(List.of("Don't save", "Offers"));
        desk.session.open(bare.toString());
        desk.settle();
        desk.session.drop(Files.writeString(home.resolve("offers.csv"), "unit,c2,c1,c0\n1,0.02,10,0\n2,0.05,30,0\n"));
        desk.assertPrices(13.6, 36, 58.4);
    }

    private Path save() {
        Path file = home.resolve("work.clearline");
        desk.dialogs.files.add(file);
        desk.session.save();
        desk.settle();
        return file;
    }

    private List<Path> autosaves() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("recovery"))) {
            return files.toList();
        }
    }
}
