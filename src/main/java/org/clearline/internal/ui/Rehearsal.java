package org.clearline.internal.ui;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.BusCharts;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.support.Progress;

/**
 * Loads most of the classes that the window needs to open, with no display. The launcher runs it once after a build, so
 * that the JVM can archive them and even the first window opens quickly.
 */
public final class Rehearsal {
    private static final List<String> PACKAGES =
            List.of("javafx/", "com/sun/", "com/fasterxml/", "atlantafx/", "org/kordamp/", "org/clearline/");

    private Rehearsal() {}

    /** Takes the jars to load classes from, which must be on the class path. */
    public static void main(String[] jars) throws IOException {
        for (String file : jars) {
            try (JarFile jar = new JarFile(file)) {
                jar.stream()
                        .map(JarEntry::getName)
                        .filter(name ->
                                name.endsWith(".class") && PACKAGES.stream().anyMatch(name::startsWith))
                        .forEach(Rehearsal::load);
            }
        }
        System.setProperty("java.awt.headless", "true");
        Market market = Market.of(Cases.open(Cases.BUNDLED).grid());
        Solution solution =
                Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
        Figure map = NetworkFigure.of(MapData.of(market.grid(), "").withSolution(solution), Progress.NONE);
        Figure chart = BusCharts.lmp(market.grid(), Map.of(Trace.CERTIFIED, solution.lmp()));
        for (Figure figure : List.of(map, chart)) {
            FigureFiles.png(figure, 600, 400).writeTo(OutputStream.nullOutputStream());
        }
    }

    private static void load(String entry) {
        try {
            Class.forName(
                    entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'),
                    false,
                    Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            // A class for another platform, or for a library that is left out, is not needed here.
        }
    }
}
