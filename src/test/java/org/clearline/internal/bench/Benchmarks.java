package org.clearline.internal.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.cli.Asked;
import org.clearline.internal.market.Market;

/** The entry point of {@code ./benchmark}. Each benchmark prints a Markdown table. */
public final class Benchmarks {
    private static final List<String> OWN = List.of("cases/ieee118-committed.m", "cases/ieee118-market.m");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> rest = List.of(args).subList(Math.min(1, args.length), args.length);
        switch (args.length == 0 ? "" : args[0]) {
            case "table" ->
                MethodsBenchmark.run(Stream.concat(OWN.stream(), rest.stream()).toList());
            case "highs" -> HighsBenchmark.run(rest.isEmpty() ? OWN : rest);
            case "congestion" -> CongestionBenchmark.run(rest.get(0), rest.subList(1, rest.size()));
            case "scaling" -> ScalingBenchmark.run(OWN.get(0));
            case "identifiers" -> IdentifierBenchmark.run(rest.isEmpty() ? OWN : rest);
            case "schedule" -> ScheduleBenchmark.run(rest);
            case "risk" -> RiskBenchmark.run(OWN.get(0), rest);
            case "cluster" -> ClusterBenchmark.run(rest.isEmpty() ? List.of(OWN.get(0) + " --samples 1000000") : rest);
            case "kernels" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
            default -> {
                System.err.println(
                        "Usage: ./benchmark highs [CASE...] | congestion CASE SHARE... | table [CASE...] | identifiers [CASE...] | schedule [DAYS] [FILE|FOLDER@DATE...] | risk [SCHEDULE] | cluster [\"CASE OPTIONS\"...] | scaling | kernels [JMH options]");
                System.exit(2);
            }
        }
    }

    /** Of a case, then any of the market's options. */
    static Market market(String words) {
        return Asked.in(words).market();
    }

    static void header(String... titles) {
        row((Object[]) titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Benchmarks::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** Numbers that are not whole show three significant digits. */
    static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? new BigDecimal(number, new MathContext(3)).toPlainString() : "no answer";
        }
        return value.toString();
    }
}
