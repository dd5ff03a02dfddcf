package org.clearline.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Market;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class FigureFilesTest {
    @TempDir
    Path folder;

    private final Figure chart = LossChart.of(List.of(new Series("training", Values.of(1, 0.1))));

    @Test
    void aSubtitleNeverWrapsInsideANumber() throws IOException {
        Figure range = LossChart.of(List.of(new Series("training", Values.of(1, 0.1))))
                .titled("Spread", "all of the scenarios lie between the least, which is −0.04444 and 26");
        Path file = folder.resolve("spread.svg");
        for (int width = 280; width <= 400; width += 20) {
            FigureFiles.svg(range, file, new ImageSize(width, 300, 96), PlotTheme.LIGHT);
            assertThat(Files.readString(file)).contains("0.04444");
        }
    }

    @Test
    void aPngHasTheSizeAndResolutionAskedFor() throws IOException {
        Path file = folder.resolve("loss.png");
        FigureFiles.png(chart, file, new ImageSize(900, 600, 254), PlotTheme.LIGHT);
        BufferedImage read = ImageIO.read(file.toFile());
        assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(900, 600);
        byte[] bytes = Files.readAllBytes(file);
        int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4))
                .as("pixels a metre")
                .isEqualTo(10_000);
    }

    @Test
    void anSvgOfTheMapKeepsTextAsTextAndHoldsItsContour() throws Exception {
        Market market = Market.of(Grids.triangle(80));
        MapData data = MapData.of(market.grid(), "R&D <σ>\u0001")
                .withSolution(Methods.certified(market)
                        .clear(market.nominal())
                        .priced()
                        .orElseThrow());
        Path file = folder.resolve("network.svg");
        FigureFiles.svg(NetworkFigure.of(data, Progress.NONE), file, new ImageSize(1200, 800, 192), PlotTheme.DARK);
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Element svg = parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
        assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 600 400");
        assertThat(svg.getTextContent()).contains("R&D <σ>", "LMP ($/MWh)", "$67.20");
        assertThat(((Element) svg.getElementsByTagName("image").item(0)).getAttribute("xlink:href"))
                .startsWith("data:image/png;base64,iVBOR");
    }

    @Test
    void uselessSizesAreRefused() {
        assertThatThrownBy(() -> new ImageSize(300, 300, 600))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1200 × 900");
        assertThatThrownBy(() -> new ImageSize(100_000, 100_000, 96)).hasMessageContaining("64 million");
    }
}
