package org.clearline.internal.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.market.Hub;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;

/** Saved samples of the triangle, whose price at the load is 0.44 L − 7.6 $/MWh for L MW. */
class StoredViewsTest {
    @Test
    void namedCasesOpenWithTheirRisk() {
        SavedViews views = open("version-2-cases").views();
        assertThat(views.cases()).extracting(NamedCase::name).containsExactly("Base", "Case 1");
        assertThat(views.caseRisks())
                .hasSize(2)
                .allSatisfy(risk -> assertThat(risk.buses().get(2).mean())
                        .isCloseTo(0.44 * risk.ranOn().configuration().loadMw().sum() - 7.6, within(0.15)));
    }

    @Test
    void aScheduleOpensWithItsSeries() {
        SavedSchedule saved = open("version-2-schedule").views().schedule();
        Outlook series = saved.series().orElseThrow().content().outlook();
        assertThat(series.configuration(1).loadMw().sum()).isEqualTo(160);
        assertThat(series.reserves(1).orElseThrow().zones().get(0).requirementMw())
                .isEqualTo(11);
        assertThat(saved.units().orElseThrow().content())
                .extracting(SavedSchedule.UnitData::fuel)
                .containsExactly("Coal", "Gas");
        assertThat(saved.run().orElseThrow().schedule().hours())
                .hasSize(2)
                .allSatisfy(hour -> assertThat(hour.lmp().get(2)).isCloseTo(0.44 * hour.loadMw() - 7.6, within(1e-4)));
    }

    @Test
    void aRiskRunOpensWithItsHub() {
        SavedStudy study = open("version-2-risk");
        SavedViews.Risk risk = study.views().risk().orElseThrow();
        assertThat(study.opened().hubs()).containsExactly(Hub.even("West", List.of(0, 1)));
        assertThat(risk.summary().counts().scenarios()).isEqualTo(5000);
        assertThat(risk.summary().lmp(2).mean()).isCloseTo(58.4, within(0.15));
    }

    @Test
    void aCommitmentOpensWithItsProfile() {
        SavedViews views = open("version-2-commitment").views();
        assertThat(views.profiles().orElseThrow().files().get(0).profile().instants())
                .hasSize(4);
        assertThat(views.commitment().orElseThrow().result().hours())
                .extracting(CommittedHour::loadMw)
                .containsExactly(100.0, 150.0, 900.0, 140.0);
    }

    @Test
    void versionOneHasNoneOfThese() {
        assertThat(open("version-1").views()).isEqualTo(SavedViews.NONE);
    }

    private static SavedStudy open(String name) {
        return StudyFile.open(Samples.path("stored/" + name + ".clearline"));
    }
}
