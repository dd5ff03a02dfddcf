package org.clearline.internal.ui.hubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.clearline.internal.io.store.CaseOrStudy;
import org.clearline.internal.market.Hub;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.table.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HubsModelTest {
    @TempDir
    Path home;

    @Test
    void capitalsNeverMakeASecondHub() throws IOException {
        Desk desk = new Desk(home);
        HubsModel model = new HubsModel(desk.workspace);
        model.addFromTable(Files.writeString(home.resolve("two.csv"), "hub,bus\nWest,1\nWEST,2\n"));
        desk.settle();
        assertThat(model.all()).isEmpty();
        assertThat(desk.dialogs.errors).singleElement().asString().contains("two.csv", "West", "WEST", "capitals");

        model.addFromTable(Files.writeString(home.resolve("one.csv"), "hub,bus\nhub 1,1\n"));
        desk.settle();
        desk.workspace.selection().mark(List.of(1));
        model.addMarked(false);
        assertThatThrownBy(() -> model.rename("HUB 1")).hasMessageContaining("already");
        model.addFromTable(Files.writeString(home.resolve("again.csv"), "hub,bus\nHUB 2,10\n"));
        desk.settle();
        assertThat(model.all()).extracting(Hub::name).containsExactly("hub 1", "HUB 2");
    }

    @Test
    void hubsAreMadeRenamedSavedAndUndoneWithoutStalingAResult() throws IOException {
        Desk desk = new Desk(home);
        HubsModel model = new HubsModel(desk.workspace);
        Inputs before = desk.document.inputs().get();
        desk.workspace.selection().mark(List.of(1, 2));
        model.addMarked(false);
        model.rename("East");
        model.addAreas();
        desk.settle();
        assertThatThrownBy(() -> model.rename("East")).hasMessageContaining("already");
        model.addFromTable(Files.writeString(home.resolve("hubs.csv"), "hub,bus,weight\nWest,1,3\nWest,2,1\n"));
        desk.settle();

        Column<Hub> price =
                HubColumns.price("LMP", desk::shown, it -> it.readings().lmp());
        assertThat(model.all())
                .extracting(hub -> hub.name() + " " + price.shown(hub))
                .containsExactly("East 47.20", "Area 1 58.40", "West 19.20");
        assertThat(desk.document.inputs().get()).isSameAs(before);
        assertThat(desk.document.dirty().get()).isTrue();

        Desk later = desk.reopened(home);
        assertThat(later.document.named().get().hubs()).isEqualTo(model.all());
        assertThat(later.document.dirty().get()).isFalse();
        assertThat(CaseOrStudy.open(home.resolve("reopened.clearline")).hubs()).isEqualTo(model.all());

        model.remove(model.all());
        desk.document.undo();
        assertThat(model.all()).hasSize(3);
        assertThat(desk.document.dirty().get()).isFalse();
    }

    @Test
    void anAccentMakesOneHubHoweverItIsEncoded() throws IOException {
        Desk desk = new Desk(home);
        HubsModel model = new HubsModel(desk.workspace);
        String composed = "Québec";
        model.addFromTable(Files.writeString(
                home.resolve("hubs.csv"),
                "hub,bus\n" + composed + ",1\n" + Normalizer.normalize(composed, Normalizer.Form.NFD) + ",2\n"));
        desk.settle();

        assertThat(model.all()).containsExactly(Hub.even(composed, List.of(0, 1)));
    }
}
