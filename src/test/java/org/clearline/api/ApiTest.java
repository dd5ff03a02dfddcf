package org.clearline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.clearline.api.ActiveSet.Limit;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final Offset<Double> EXACT = within(1e-6);
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final Configuration TRIANGLE =
            Case.read(CASES.resolve("triangle.m")).configuration();

    @Test
    void elementsAreKnownByTheirNumbers() {
        for (Clearer clearer : List.of(Clearer.certified(TRIANGLE), Clearer.opf(TRIANGLE))) {
            Optimal result = (Optimal) clearer.clear(TRIANGLE.nominal());
            assertThat(result.lmp(10)).isCloseTo(58.4, EXACT);
            assertThat(result.congestionPrice(1)).isCloseTo(-44.8, EXACT);
            assertThat(result.outputMw(2)).isCloseTo(60, EXACT);
            assertThat(result.flowMw(3)).isCloseTo(80, EXACT);
            assertThat(result.shadowPrice(3)).isCloseTo(67.2, EXACT);
            assertThat(result.pricesAreUnique() && result.dispatchIsUnique()).isTrue();
            assertThat(result.activeSet()).isEqualTo(ActiveSet.of(Map.of(3, Limit.UPPER), Map.of()));
        }
    }

    @Test
    void aConfigurationSetsTheCommitmentAndTheLoad() {
        assertThat(((Optimal) clear(TRIANGLE.withUnitOff(1).withLoadScaledBy(0.5))).lmp(10))
                .isCloseTo(37.5, EXACT);
        assertThat(((Optimal) clear(TRIANGLE.withUnitPinned(2, 100))).lmp(10)).isCloseTo(12, EXACT);
        assertThat(((Optimal) clear(TRIANGLE.withUnitOff(1).withUnitOn(1).withLoadsMw(Map.of(10, 100.0))))
                        .activeSet()
                        .units())
                .isEqualTo(Map.of(2, Limit.LOWER));
    }

    @Test
    void anInfeasibleScenarioIsExplainedOrShed() {
        Infeasible result = (Infeasible) clear(TRIANGLE.withUnitOff(2));
        assertThat(result.shortfallMw(10)).isCloseTo(30, EXACT);
        assertThat(result.limitingBranches()).containsExactly(3);
        assertThat(result.explanation()).contains("30 MW");
        assertThat(((Optimal) clear(TRIANGLE.withUnitOff(2).withValueOfLostLoad(500))).shedMw(10))
                .isCloseTo(30, EXACT);
    }

    @Test
    void anIdentifierChangesOnlyTheRepairSteps() {
        Optimal right = guessing(ActiveSet.of(Map.of(3, Limit.UPPER), Map.of()));
        Optimal wrong = guessing(ActiveSet.of(Map.of(3, Limit.LOWER), Map.of(1, Limit.UPPER)));
        assertThat(right.repairSteps()).isZero();
        assertThat(guessing(right.activeSet()).repairSteps()).isZero();
        assertThat(wrong.repairSteps()).isPositive();
        assertThat(wrong.lmp(10)).isCloseTo(58.4, EXACT);
        assertThat(guessing(ActiveSet.NONE).lmp(10)).isCloseTo(58.4, EXACT);
    }

    @Test
    void aParallelStreamGivesTheSameAnswersInOrder() {
        Clearer clearer = Clearer.certified(TRIANGLE);
        assertThat(costs(clearer.clear(TRIANGLE.scenarios(200, 0.2, 7).parallel())))
                .hasSize(200)
                .isEqualTo(costs(clearer.clear(TRIANGLE.scenarios(200, 0.2, 7))));
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Case.read(CASES.resolve("absent.m")))
                .isInstanceOf(CaseException.class)
                .hasMessageContaining("absent.m");
        assertThatThrownBy(() -> clear(TRIANGLE.withUnitPinned(1, 999)))
                .isInstanceOf(CaseException.class)
                .hasMessageContaining("unit 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRIANGLE.nominal().loadMw(3))
                .withMessageContaining("bus 3");
        assertThatIllegalArgumentException().isThrownBy(() -> TRIANGLE.withUnitOff(0));
        assertThatIllegalArgumentException().isThrownBy(() -> TRIANGLE.withLoadsMw(Map.of(10, Double.NaN)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRIANGLE.withLoadsMw(Map.of(10, 1e99)))
                .withMessageContaining("The load at bus 10");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRIANGLE.withLoadScaledBy(1e99))
                .withMessageContaining("A scaled load");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRIANGLE.withValueOfLostLoad(1e99))
                .withMessageContaining("The value of lost load");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Clearer.certified(TRIANGLE)
                        .clear(Case.ieee118().configuration().nominal()));
    }

    @Test
    void noInternalTypeShowsInAPublicSignature() throws ClassNotFoundException {
        for (String file : new File("src/main/java/org/clearline/api").list((folder, name) -> !name.contains("-"))) {
            Class<?> type = Class.forName("org.clearline.api." + file.replace(".java", ""));
            if (Modifier.isPublic(type.getModifiers())) {
                assertThat(Stream.of(
                                        Stream.of(type.getMethods()).map(Executable::toGenericString),
                                        Stream.of(type.getConstructors()).map(Executable::toGenericString),
                                        Stream.of(type.getFields()).map(Field::toGenericString),
                                        Stream.of(type.getGenericInterfaces()).map(String::valueOf),
                                        Stream.of(String.valueOf(type.getGenericSuperclass())))
                                .flatMap(signatures -> signatures))
                        .noneMatch(signature -> signature.contains(".internal."));
            }
        }
    }

    private static Result clear(Configuration configuration) {
        return Clearer.certified(configuration).clear(configuration.nominal());
    }

    private static Optimal guessing(ActiveSet guess) {
        return (Optimal) Clearer.certified(TRIANGLE, scenario -> guess).clear(TRIANGLE.nominal());
    }

    private static List<Double> costs(Stream<Result> results) {
        return results.map(result -> result instanceof Optimal optimal ? optimal.cost() : Double.NaN)
                .toList();
    }
}
