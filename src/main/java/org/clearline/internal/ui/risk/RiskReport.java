package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Market;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.SectionBuilder;
import org.clearline.internal.ui.whatif.Change;

/** The report's section on the risk run. */
public final class RiskReport {
    private RiskReport() {}

    /** Empty if the study has none. */
    public static Optional<Report.Section> of(SavedStudy study) {
        return study.views().risk().map(run -> {
            Inputs inputs = Inputs.of(run.ranOn());
            Market market = inputs.market();
            PriceRisk risk = PriceRisk.of(inputs, market, run.summary());
            Counts counts = run.summary().counts();
            SectionBuilder section = new SectionBuilder("Risk")
                    .staleIf(
                            !run.ranOn().equals(study.current())
                                    || !run.noise().equals(study.settings().noise()),
                            "the risk run")
                    .text(Change.since(inputs, Inputs.of(study.current())))
                    .text(
                            risk.sentences(run),
                            counts.infeasible() > 0 || !risk.relief().places().isEmpty());
            if (counts.priced() > 0) {
                double threshold = run.threshold().orElseGet(risk::usualThreshold);
                section.figure(risk.bands(), 340)
                        .half(risk.bindingFrequency())
                        .half(SpreadRisk.of(run.spread(), market, run.summary()).chart())
                        .figure(risk.spikes(threshold), 260)
                        .table(
                                "Risk, hubs",
                                HubRisk.columns(),
                                HubRisk.of(risk, study.opened().hubs(), threshold))
                        .table(
                                "Risk, limits",
                                List.of(
                                        Column.<BindingShares.Frequent>text(
                                                "Limit", it -> Names.limit(risk.grid(), it.limit())),
                                        Column.formatted(
                                                "Binding share", NumberText::percent, BindingShares.Frequent::share),
                                        Infeasibles.column(it -> counts)),
                                risk.bindingShares().all());
                RiskTables.addTo(section, risk, threshold);
                PositionTables.addTo(section, "Risk", study.views().portfolio(), risk.valuation());
            }
            return section.build();
        });
    }
}
