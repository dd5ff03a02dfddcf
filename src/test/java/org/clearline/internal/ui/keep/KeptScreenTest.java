package org.clearline.internal.ui.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clearline.internal.io.store.SavedScreen;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.model.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptScreenTest {
    @TempDir
    Path home;

    @Test
    void aSelectedLimitAndTheMarksComeBackWithNothingUnsaved() {
        Desk desk = new Desk(home);
        desk.overloadSeventyMw();
        Element limit = Element.of(new Target.OfLimit("1-10 for the loss of 2-10", 2, List.of(1)));
        desk.workspace.selection().select(limit);
        desk.workspace.selection().mark(List.of(0, 2));

        Desk later = desk.reopened(home);
        assertThat(later.workspace.selection().element().get()).contains(limit);
        assertThat(later.workspace.selection().marked().get()).containsOnly(0, 2);
        assertThat(later.document.dirty().get()).isFalse();
    }

    @Test
    void whatTheCaseLacksIsPassedOver() {
        Desk desk = new Desk(home);
        SavedScreen.Selected beyond = new SavedScreen.Selected("BUS", 3, "", List.of());
        KeptScreen.restore(
                new SavedScreen(Map.of(), List.of(beyond), List.of(1, 3), List.of(7L)),
                desk.workspace,
                desk.results.scenarios());
        assertThat(desk.workspace.selection().element().get()).isEmpty();
        assertThat(desk.workspace.selection().marked().get()).containsOnly(1);
        assertThat(desk.shown().compared()).isEmpty();
    }
}
