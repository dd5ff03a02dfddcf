package org.clearline.internal.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.job.Methods;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.learn.Perceptron;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ieee118ComparisonTest {
    private static final double LMP_TOLERANCE = 0.001;

    private static Market market() {
        OpenedCase opened = Cases.open(Cases.BUNDLED);
        return Market.of(opened.grid(), opened.configuration(), Rules.NONE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.1, 0.2})
    void certifiedAgreesWithOpfOnFeasibilityAndEveryPrice(double sigma) {
        Market market = market();
        Sampler sampler = new Sampler(market.configuration(), sigma, 1);
        Clearer opf = Methods.opf(market);
        Clearer certified = Methods.certified(market);

        for (int number = 1; number <= Integer.getInteger("clearline.seeds", 40); number++) {
            Answer answer = Answer.of(certified.clear(sampler.scenario(number)));
            Clearing reference = opf.clear(sampler.scenario(number));

            assertThat(answer.fallback()).isFalse();
            assertThat(answer.isPriced()).isEqualTo(reference.priced().isPresent());
            reference
                    .priced()
                    .ifPresent(right -> assertThat(answer.solution(market, right.scenario())
                                    .orElseThrow()
                                    .lmp()
                                    .toArray())
                            .containsExactly(right.lmp().toArray(), within(LMP_TOLERANCE)));
        }
    }

    @Test
    void thePapersMethodIsMostlyExactAtOnePercent() {
        Market market = market();
        List<Double> heard = new ArrayList<>();

        ComparisonResult result = Comparison.run(
                market, new ComparisonSettings(0.01, 1, 200, 500), Progress.NONE, (epoch, loss) -> heard.add(loss));

        assertThat(result.scenarios()).hasSize(300);
        assertThat(result.score(ComparedMethod.PAPER).exactShare()).isGreaterThanOrEqualTo(0.85);
        assertThat(result.score(ComparedMethod.CERTIFIED).exactShare()).isEqualTo(1);
        assertThat(result.feasible()).isNotEmpty().allSatisfy(it -> {
            Solution certified =
                    result.solution(market, it, ComparedMethod.CERTIFIED).orElseThrow();
            Solution opf = result.solution(market, it, ComparedMethod.OPF).orElseThrow();
            assertThat(certified.lmp().toArray()).containsExactly(opf.lmp().toArray(), within(LMP_TOLERANCE));
            assertThat(certified.outputMw().toArray())
                    .containsExactly(opf.outputMw().toArray(), within(0.001));
        });
        assertThat(result.lossCurve().stream()).containsExactlyElementsOf(heard);
        ScenarioComparison worst = result.worst().orElseThrow();
        assertThat(Certificate.accepts(
                        result.solution(market, worst, ComparedMethod.OPF).orElseThrow()))
                .isTrue();
        assertThat(Certificate.accepts(
                        result.solution(market, worst, ComparedMethod.PAPER).orElseThrow()))
                .isFalse();
        assertThat(new LineClassifier(
                                Perceptron.fromBytes(
                                        result.classifier().network().toBytes()),
                                LineClassifier.everyRating(market.grid()))
                        .identify(result.scenario(market, worst)))
                .isEqualTo(worst.predictedLines());
    }
}
