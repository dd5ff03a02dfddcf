package org.clearline.internal.ui.commit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.plot.LoadChart;
import org.clearline.internal.plot.Series;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.model.Workspace;

/** Draws the mapped load, with the hours of the configuration in use and those that have no commitment. */
final class LoadView {
    private final CommitModel model;
    private final ChartPane pane = new ChartPane("");

    private LoadView(CommitModel model) {
        this.model = model;
    }

    static ChartPane of(Workspace workspace, CommitModel model) {
        LoadView view = new LoadView(model);
        model.preview().subscribe(preview -> view.draw());
        model.finished().subscribe(finished -> view.draw());
        model.inUse().subscribe(ranked -> view.draw());
        model.hoursStale().subscribe(stale -> view.draw());
        return view.pane.link(workspace, "hourly-load");
    }

    private void draw() {
        CommitModel.Preview preview = model.preview().get();
        Values loadMw = preview.netLoadMw();
        if (loadMw.size() == 0) {
            pane.clear(preview.notices().stream().findFirst().orElse(""));
            return;
        }
        Mapping mapping = model.profiles().mapping().get();
        Optional<RankedConfiguration> inUse = model.inUse().getValue();
        List<Series> marked = model.finished()
                .get()
                .filter(it -> it.request().mapping().equals(mapping)
                        && it.result().hours().size() == loadMw.size())
                .map(it -> List.of(
                        dots(
                                inUse.map(ranked -> ranked.configuration().name())
                                        .orElse("In use"),
                                loadMw,
                                it.result(),
                                hour -> inUse.filter(ranked -> ranked.covers(hour))
                                        .isPresent()),
                        dots(
                                "No commitment",
                                loadMw,
                                it.result(),
                                hour -> hour.committed().isEmpty())))
                .orElse(List.of());
        int hour = inUse.map(preview::hourOf).orElse(-1);
        boolean net = mapping.assignments().stream().anyMatch(it -> it.role().isRenewable());
        pane.show(LoadChart.of(
                        new Series(net ? "Load less wind and sun" : "Load", loadMw),
                        marked,
                        hour < 0 ? Double.NaN : hour + 1,
                        inUse.map(ranked -> ranked.configuration().name() + ", " + ranked.time())
                                .orElse(""))
                .noting(mapping.assignments().stream()
                        .filter(Assignment::isUsed)
                        .map(it -> it.profile().name())
                        .distinct()
                        .collect(Collectors.joining(", ")))
                .staleIf(!marked.isEmpty() && model.hoursStale().getValue()));
    }

    private static Series dots(String name, Values loadMw, CommitmentResult result, Predicate<CommittedHour> marked) {
        return new Series(
                name,
                Values.generate(
                        loadMw.size(), hour -> marked.test(result.hours().get(hour)) ? loadMw.get(hour) : Double.NaN));
    }
}
