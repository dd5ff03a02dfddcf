package org.clearline.internal.io.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            x = [1 -2, 3 - 4, 5-6, +7 + 1]                        => 1 -2 -1 -1 8
            x = [-2^2, 2^-1, 2^3^2, 1 + 2 * 3, 8 / 4 / 2, ~0 + 1] => -4 0.5 64 7 1 2
            x = [1.e1 .5 1d2 2.*3 1./4 0.30000000000000004]       => 10 0.5 100 6 0.25 0.30000000000000004
            a = 2; x = [a (1) a(1) -a a' a']                      => 2 1 2 -2 2 2
            a = [1 2 3]; x = [a.^2' a'.^2 2.^a']                  => 1 1 2; 4 4 4; 9 9 8
            g = zeros(3, 10); g(:, 10) = [-5 -5 0]; g(2, 9) = 1; x = isload(g)' => 1 0 0
            x = [1 2; 3 4]'                                       => 1 3; 2 4
            x = [1 2; 3 4] * [1; 1] + [10 20]                     => 13 23; 17 27
            x = [[1; 2], [3; 4]; 5:-2:3]                          => 1 3; 2 4; 5 3
            a = [1 2; 3 4]; x = [a(2) a(end) a(end, 1) a(:)']     => 3 4 3 1 3 2 4
            x = [1 2; 3 4; 5 6]; x(x(:, 1) > 1, 2) = [7 8]        => 1 2; 3 7; 5 8
            x = [1 2; 3 4; 5 6]; x([1 3], :) = []                 => 3 4
            x = [1 2; 3 4]; x(:, 1) = []; x(end + 1, 2) = 9       => 2 0; 4 0; 0 9
            x = []; x(:, 2) = [1; 2]; x(x == 0) = 5               => 5 1; 5 2
            x = [1 2]; y = x; y(1) = 7; s.m = x; s.m(2) = 7       => 1 2
            x = find([0 Inf 3 NaN] > 1 & ~isinf([0 Inf 3 NaN]))   => 3
            x = [sum([1 2; 3 4]) max([1 NaN 3]) min(4, 2) mod(-1, 3) round(-2.5)] => 4 6 3 2 2 -3
            x = [any([0 1]) all([0 1]) isempty([]) ismember([2 5], 1:3) numel(ones(2, 3))] => 1 0 1 1 0 6
            [r, c] = size(zeros(2, 3)); x = repmat([r c], 2, 1)   => 2 3; 2 3
            [~, ~, REF] = idx_bus; c = idx_dcline; x = [REF c.LOSS1] => 3 17
            define_constants; x = [PD ANGMIN PF MU_ANGMIN PC1 MU_PMAX COST] => 3 12 14 20 11 22 5
            x = 0; for k = 1:9, if k == 2, continue; elseif k > 4, break; end, x = x + k; end => 8
            x = 1; if 0 && unknown(1), x = 2; else x = 3; end     => 3
            c = {1, 'a'; 2, 'b'}; c{3, 1} = 5; c(1, :) = []; x = [c{1, 1} c{2, 1} size(c)] => 2 5 2 2
            s = struct('a', 4); x = [isfield(s, 'a') isfield(s, 'b') s.a] => 1 0 4
            clear all; clc; load = 3; x = load; return; x = 4     => 3
            """)
    void evaluatesAsMatlabDoes(String source, String expected) {
        Matrix x = (Matrix) evaluate(source).get("x");
        String[] rows = expected.split("; ");
        assertThat(x.rows()).isEqualTo(rows.length);
        for (int row = 0; row < rows.length; row++) {
            int at = row;
            assertThat(IntStream.range(0, x.columns())
                            .mapToDouble(column -> x.get(at, column))
                            .toArray())
                    .containsExactly(Stream.of(rows[row].split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = scale_load(1.1, x);", "eval('x = 2');", "disp(evalc('x = 2'));", "load other.mat", "other_script",
                        "!ls",
                "while x, end", "f = @(y) y;", "x = rand(1);", "x = x / [1 2];", "function y = sqrt(z)", "clear x*"
            })
    void refusesByLineWhatItDoesNotUnderstand(String statement) {
        assertThatThrownBy(() -> evaluate("x = [1 ...\n 2];\n% a comment\n" + statement))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.m, line 4: ")
                .hasMessageContaining("could change the data");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            x = zeros(1e9, 1e9)                          => limit of 10 million
            x = 1:Inf                                    => limit of 10 million
            x(1e9, 1) = 1                                => limit of 10 million
            x = ones(1000); y = x * x                    => limit of 50 million
            x = 1:1e6; for i = 1:1e6, y = x + 1; end     => limit of 50 million
            x = {}; for i = 1:100, x = {x}; end          => 64 levels
            x = [1 2]; y = x(3)                          => index 3 is past the end
            x = [1 2] + [1 2 3]                          => do not fit
            """)
    void boundsItsWork(String source, String message) {
        assertThatThrownBy(() -> evaluate(source))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "{", "-", "f(", "1, if "})
    void refusesDeepNestingAndAllowsSixtyFourLevels(String opener) {
        assertThatThrownBy(() -> evaluate("x = " + opener.repeat(100_000))).hasMessageContaining("64 levels");
        assertThat(evaluate("x = " + "(".repeat(64) + "1" + ")".repeat(64))).containsKey("x");
    }

    @Test
    void aLongSumNeedsNoStack() {
        assertThat(((Matrix) evaluate("x = 0" + "+1".repeat(20_000)).get("x")).get(0, 0))
                .isEqualTo(20_000);
    }

    @Test
    void numbersAreReadExactly() {
        Random random = new Random(1);
        List<String> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(20))
                                .toPlainString())
                .limit(2000)
                .toList();
        Matrix x = (Matrix) evaluate("x = [" + String.join(" ", numbers) + "]").get("x");
        assertThat(IntStream.range(0, x.size()).mapToDouble(x::at).toArray())
                .containsExactly(
                        numbers.stream().mapToDouble(Double::parseDouble).toArray());
    }

    private static Map<String, Value> evaluate(String source) {
        return Script.evaluate(new TextFile("a.m", source, List.of()));
    }
}
