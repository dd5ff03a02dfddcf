package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** A case with its market's options and {@code --sigma}, read as the commands read them. */
public final class Asked {
    @Mixin
    CaseOptions market;

    @Mixin
    SigmaOption sigma;

    private Asked() {}

    public static Asked in(String words) {
        Asked asked = new Asked();
        new CommandLine(asked).setErr(new PrintWriter(Writer.nullWriter())).parseArgs(words.split(" +"));
        return asked;
    }

    public Market market() {
        return market.market(market.open());
    }

    public Noise noise() {
        return new Noise(sigma.sigma, 1);
    }
}
