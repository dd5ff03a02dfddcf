package org.clearline.internal.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.io.results.JsonOut;
import org.clearline.internal.io.store.CaseOrStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.profile.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clearline inspect}. */
@Command(name = "inspect", description = "Prints as JSON what was read from a case, a saved study or a profile.")
final class InspectCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A case, study or profile, or ieee118 for the bundled case.")
    String source;

    @Mixin
    ProfileReadOptions profile;

    @Override
    public Integer call() throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        List<String> notices = describe(fields);
        fields.put("notices", notices);
        notices.forEach(notice -> spec.commandLine().getErr().println("Note: " + notice));
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        JsonOut.write(json, fields);
        spec.commandLine().getOut().print(json.toString(StandardCharsets.UTF_8));
        return 0;
    }

    /** Adds the file's fields and returns its notices. */
    private List<String> describe(Map<String, Object> fields) {
        if (source.equalsIgnoreCase(Cases.BUNDLED)) {
            return describeCase(CaseOrStudy.open(source), fields);
        }
        Path path = InputFile.path(source);
        if (StudyFile.isStudy(path)) {
            return describeCase(StudyFile.open(path).opened(), fields);
        }
        return Cases.isCase(path)
                ? describeCase(CaseOrStudy.open(path), fields)
                : describeProfile(profile.read(path), fields);
    }

    private List<String> describeProfile(Profile read, Map<String, Object> fields) {
        if (profile.gaps == ReadOptions.Gaps.REFUSE) {
            // With no mapping to say which series are used, whoever asks for strictness gets it for all.
            read.series().forEach(Profile.Series::requireSound);
        }
        fields.put("kind", "profile");
        fields.put("hours", read.hours());
        fields.put(
                "series",
                read.series().stream()
                        .map(series -> new TreeMap<>(Map.of("name", series.name(), "peak", series.peak())))
                        .toList());
        return read.notices();
    }

    private static List<String> describeCase(OpenedCase opened, Map<String, Object> fields) {
        Grid grid = opened.grid();
        fields.put("kind", "case");
        fields.put("name", grid.name());
        fields.put("buses", grid.buses().size());
        fields.put("branches", grid.branches().size());
        fields.put("units", grid.units().size());
        fields.put("dclines", grid.dcLines().size());
        fields.put(
                "load_mw",
                grid.buses().stream()
                        .filter(Bus::inService)
                        .mapToDouble(Bus::loadMw)
                        .sum());
        fields.put(
                "shunt_mw",
                grid.buses().stream()
                        .filter(Bus::inService)
                        .mapToDouble(Bus::shuntMw)
                        .sum());
        fields.put("base_mva", grid.baseMva());
        fields.put("has_offers", grid.hasOffers());
        return opened.notices();
    }
}
