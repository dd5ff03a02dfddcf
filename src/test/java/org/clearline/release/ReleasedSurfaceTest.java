package org.clearline.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.clearline.api.Case;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program or script written against release 1.0 keeps working: the surface may grow, and nothing in it may change. */
class ReleasedSurfaceTest {
    @Test
    void theApiKeepsItsSignatures() {
        List<String> released = released("api.txt");
        assertThat(missing(released, Surface.api())).isEmpty();
        assertThat(missing(Surface.api(), released))
                .as("a new abstract method breaks the identifiers that users wrote")
                .noneMatch(fact -> fact.contains("abstract") && fact.contains("api.Identifier."));
    }

    @Test
    void everyCommandKeepsItsFlags() {
        List<String> released = released("flags.txt");
        assertThat(missing(released, Surface.flags())).allMatch(fact -> fact.endsWith("is required"));
        assertThat(missing(Surface.flags(), released))
                .as("a released command needs nothing new")
                .noneMatch(fact ->
                        fact.endsWith("is required") && released.contains(fact.split(" ")[0] + " is a command"));
    }

    @Test
    void everyOutputKeepsItsColumnsAndFields(@TempDir Path results) throws IOException {
        assertThat(missing(released("outputs.txt"), Surface.outputs(results))).isEmpty();
    }

    /** The hash of a list of doubles is fixed by the Java specification. So many draws reach the far tails too. */
    @Test
    void aSeedDrawsTheSameLoadsToTheLastBit() {
        Case grid = Case.ieee118();
        List<Double> loads = grid.configuration()
                .scenarios(5000, 0.1, 3)
                .flatMap(scenario -> grid.buses().stream().map(scenario::loadMw))
                .toList();
        assertThat(loads.hashCode()).isEqualTo(1334781043);
    }

    private static List<String> released(String list) {
        return Samples.text("release-1.0/" + list).lines().toList();
    }

    private static List<String> missing(Collection<String> facts, Collection<String> from) {
        return facts.stream().filter(fact -> !from.contains(fact)).toList();
    }
}
