package org.clearline.internal.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.job.Methods;
import org.clearline.internal.learn.PaperSystem;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Workers;

/** The test scenarios of one market, cleared by the two exact methods. Any number of networks can be tried on it. */
public final class TestSet {
    /** Up to this many buses, the general solver takes every scenario. */
    private static final int SMALL_GRID = 350;

    /** Beyond that it takes up to seconds for each, and gets this many scenarios over the number of buses. */
    private static final int OPF_BUS_SCENARIOS = 20_000;

    private final Market market;
    private final ComparisonSettings settings;
    private final Sampler sampler;
    private final Timed[] opf;
    private final Timed[] certified;
    private final Mismatch[] certifiedMismatch;
    private final ScoreKeeper opfTally;
    private final ScoreKeeper certifiedTally;

    /** The paper's method on every test scenario, with one way of naming the lines. */
    public record Trial(List<ScenarioComparison> scenarios, Score score, Misidentification misidentification) {}

    /** Clears the test scenarios, with the general solver on up to {@code threads} threads. */
    public TestSet(Market market, Clearer clearer, ComparisonSettings settings, int threads, Progress progress) {
        this.market = market;
        this.settings = settings;
        sampler = settings.noise().around(market);
        opf = new Timed[settings.testSize()];
        certified = new Timed[opf.length];
        certifiedMismatch = new Mismatch[opf.length];
        opfTally = new ScoreKeeper(ComparedMethod.OPF, market);
        certifiedTally = new ScoreKeeper(ComparedMethod.CERTIFIED, market);
        clearCertified(clearer, progress.part(0, 0.1));
        clearOpf(threads, progress.part(0.1, 1));
        for (int i = 0; i < opf.length; i++) {
            progress.checkCancelled();
            scoreExactMethods(i);
        }
    }

    public Score opfScore() {
        return opfTally.score();
    }

    public Score certifiedScore() {
        return certifiedTally.score();
    }

    /** The certified method's mismatch in each feasible scenario. */
    public List<Mismatch> certifiedMismatches() {
        return IntStream.range(0, certified.length)
                .filter(i -> certified[i].answer().isPriced())
                .mapToObj(i -> certifiedMismatch[i])
                .toList();
    }

    /** What the user should know about the reference. */
    public List<String> notices() {
        long missing = Arrays.stream(opf).filter(Timed.NOT_RUN::equals).count();
        int asked = opfScenarios();
        List<String> notices = new ArrayList<>();
        if (asked < opf.length) {
            notices.add("opf is slow on a grid of this size, so it cleared the first " + asked + " of "
                    + opf.length
                    + " test scenarios. In the rest, errors are measured from the certified answer, which passes"
                    + " the same certificate.");
        }
        if (missing > opf.length - asked) {
            notices.add("opf reached no verdict that passes the certificate in " + (missing - opf.length + asked)
                    + " test scenarios. There, errors are measured from the certified answer.");
        }
        return notices;
    }

    /** The limits that bind in a test scenario, by the method that labels the training set. */
    public List<Limit.Id> trueLines(Scenario scenario) {
        return certified[(int) scenario.number() - settings.firstTest()]
                .answer()
                .solution(market, scenario)
                .map(it -> it.shadowPrices().bindingSides())
                .orElse(List.of());
    }

    /** Runs the paper's method on every test scenario, and finds the cause of each error. */
    public Trial trial(PaperSystem system, Function<Scenario, List<Limit.Id>> identifier, Progress progress) {
        return run(system, identifier, true, progress);
    }

    /** As {@link #trial}, without the search for causes. */
    public Trial scores(PaperSystem system, Function<Scenario, List<Limit.Id>> identifier, Progress progress) {
        return run(system, identifier, false, progress);
    }

    private Trial run(
            PaperSystem system, Function<Scenario, List<Limit.Id>> identifier, boolean causes, Progress progress) {
        ScoreKeeper tally = new ScoreKeeper(ComparedMethod.PAPER, market);
        Misidentification wrong = Misidentification.NONE;
        List<ScenarioComparison> compared = new ArrayList<>();
        for (int i = 0; i < opf.length; i++) {
            progress.checkCancelled();
            Scenario scenario = scenario(i);
            List<Limit.Id> named = new ArrayList<>();
            Timed paper = Timed.of(() -> {
                named.addAll(identifier.apply(scenario));
                return new Clearing.Unchecked(system.solve(named, scenario));
            });
            tally.addRun(paper);
            List<Limit.Id> truth = List.of();
            Mismatch mismatch = Mismatch.NONE;
            Optional<Solution> reference = reference(i, scenario);
            if (reference.isPresent()) {
                Solution answer = paper.answer().solution(market, scenario).orElseThrow();
                // Where multipliers are not unique, the lines of any optimal answer are true ones.
                boolean right = named.equals(trueLines(scenario))
                        || (named.equals(answer.shadowPrices().bindingSides()) && Certificate.accepts(answer));
                Judge judge = new Judge(reference.get());
                Solution nearest = judge.nearest(answer);
                truth = right ? named : nearest.shadowPrices().bindingSides();
                mismatch = Judge.between(answer, nearest);
                if (causes && !mismatch.isExact()) {
                    mismatch = new CauseFinder(judge, system, named, answer, nearest).explain(mismatch, truth);
                }
                tally.add(answer, mismatch, truth.equals(named));
                wrong = wrong.plus(Misidentification.of(truth, named));
            }
            compared.add(new ScenarioComparison(
                    scenario.number(),
                    opf[i].answer(),
                    paper.answer(),
                    certified[i].answer(),
                    truth,
                    named,
                    mismatch,
                    certifiedMismatch[i]));
            progress.report("Testing the paper's method", (i + 1.0) / opf.length);
        }
        return new Trial(compared, tally.score(), wrong);
    }

    private void clearCertified(Clearer clearer, Progress progress) {
        for (int i = 0; i < certified.length; i++) {
            progress.checkCancelled();
            Scenario scenario = scenario(i);
            certified[i] = Timed.of(() -> clearer.clear(scenario));
            progress.report("Clearing the test scenarios", (i + 1.0) / certified.length);
        }
    }

    private void clearOpf(int threads, Progress progress) {
        Arrays.fill(opf, Timed.NOT_RUN);
        Clearer clearer = Methods.opf(market);
        AtomicInteger done = new AtomicInteger();
        Workers.forEach(opfScenarios(), threads, i -> {
            progress.checkCancelled();
            Scenario scenario = scenario(i);
            try {
                opf[i] = Timed.of(() -> clearer.clear(scenario));
            } catch (UnsolvedException e) {
                opf[i] = Timed.NOT_RUN;
            }
            progress.report("Solving the OPF", (double) done.incrementAndGet() / opfScenarios());
        });
    }

    private void scoreExactMethods(int i) {
        Scenario scenario = scenario(i);
        Answer answer = certified[i].answer();
        if (opf[i].answer().status() != Answer.Status.NOT_RUN && opf[i].answer().isPriced() != answer.isPriced()) {
            throw new UnsolvedException("opf and certified disagree on whether scenario " + scenario.number() + " of "
                    + market.grid().name() + " is feasible.");
        }
        opfTally.addRun(opf[i]);
        certifiedTally.addRun(certified[i]);
        certifiedMismatch[i] = Mismatch.NONE;
        Optional<Solution> solved = opf[i].answer().solution(market, scenario);
        solved.ifPresent(solution -> opfTally.add(solution, Mismatch.NONE, false));
        answer.solution(market, scenario).ifPresent(solution -> {
            certifiedMismatch[i] = new Judge(solved.orElse(solution)).errors(solution);
            certifiedTally.add(solution, certifiedMismatch[i], answer.repairSteps() == 0 && !answer.fallback());
        });
    }

    private Optional<Solution> reference(int i, Scenario scenario) {
        return opf[i].answer()
                .solution(market, scenario)
                .or(() -> certified[i].answer().solution(market, scenario));
    }

    private int opfScenarios() {
        int buses = market.grid().buses().size();
        return buses <= SMALL_GRID ? opf.length : Math.min(opf.length, Math.max(2, OPF_BUS_SCENARIOS / buses));
    }

    private Scenario scenario(int i) {
        return sampler.scenario((long) settings.firstTest() + i);
    }
}
