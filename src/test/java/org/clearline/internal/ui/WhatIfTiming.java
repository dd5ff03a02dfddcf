package org.clearline.internal.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.whatif.WhatIf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times what-if changes in the real window on IEEE-118. It runs only when named: {@code -Dtest=WhatIfTiming}. */
class WhatIfTiming {
    private static final int CHANGES = 60;

    @Test
    void measure(@TempDir Path home) throws Exception {
        try (WindowDriver user = new WindowDriver(home, Cases.BUNDLED)) {
            WhatIf whatIf = new WhatIf(user.window.workspace().document());
            double[] pricesMs = new double[CHANGES];
            double[] drawnMs = new double[CHANGES];
            for (int i = 0; i < CHANGES; i++) {
                int step = i;
                CompletableFuture<Long> laidOut = new CompletableFuture<>();
                long start = WindowDriver.onWindow(() -> {
                    long now = System.nanoTime();
                    completeOnceShown(user, laidOut);
                    change(whatIf, step);
                    return now;
                });
                pricesMs[i] = (laidOut.get(1, TimeUnit.MINUTES) - start) / 1e6;
                WindowDriver.joinBackground();
                drawnMs[i] = (WindowDriver.onWindow(System::nanoTime) - start) / 1e6;
                user.settle();
            }
            report("new prices in the tables, inspector and chart", pricesMs);
            report("map redrawn too", drawnMs);
        }
    }

    private static void change(WhatIf whatIf, int step) {
        boolean back = step / 5 % 2 == 1;
        switch (step % 5) {
            case 0 -> whatIf.switchUnit(0, !back);
            case 1 -> whatIf.setInService(0, back);
            case 2 -> whatIf.setRating(32, 126 + step);
            case 3 -> whatIf.setOffer(4, new Offer.Quadratic(0.003, 15 + 0.01 * step, 825));
            default -> whatIf.dragLoadLevel(1 - 0.001 * step);
        }
    }

    /** Gives the time at which the first layout after the next outcome ends. */
    private static void completeOnceShown(WindowDriver user, CompletableFuture<Long> time) {
        ClearedScenario before = user.window.results().shown();
        Scene scene = user.stage.getScene();
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (!user.window.results().shown().equals(before) && time.complete(System.nanoTime())) {
                    Platform.runLater(() -> scene.removePostLayoutPulseListener(this));
                }
            }
        });
    }

    private static void report(String what, double[] ms) {
        double[] sorted = DoubleStream.of(ms).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: first %.0f ms, median %.0f ms, 95%% %.0f ms%n",
                what,
                ms[0],
                sorted[CHANGES / 2],
                sorted[CHANGES * 95 / 100]);
    }
}
