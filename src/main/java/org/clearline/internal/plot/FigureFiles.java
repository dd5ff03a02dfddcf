package org.clearline.internal.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.clearline.internal.support.AtomicFile;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Draws figures afresh into images and files. Files appear whole or not at all. */
public final class FigureFiles {
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private FigureFiles() {}

    /** A PNG in the light theme, laid out as on a screen of this size, at twice the screen's resolution. */
    public static AtomicFile.Content png(Figure figure, int width, int height) {
        return png(figure, ImageSize.sharp(width, height), PlotTheme.LIGHT);
    }

    /** Writes a PNG that records its resolution. */
    public static void png(Figure figure, Path file, ImageSize size, PlotTheme theme) {
        AtomicFile.write(file, png(figure, size, theme));
    }

    /** Writes an SVG in which text stays text. */
    public static void svg(Figure figure, Path file, ImageSize size, PlotTheme theme) {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setPrecision(4);
        context.setImageHandler(new EmbeddedPng());
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        int width = (int) Math.round(size.widthPx() / size.scale());
        int height = (int) Math.round(size.heightPx() / size.scale());
        g.setSVGCanvasSize(new Dimension(width, height));
        smooth(g);
        figure.draw(g, width, height, theme);
        Element root = g.getRoot();
        dropControlCharacters(root);
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            g.stream(root, text, false, false);
            text.flush();
        });
    }

    public static BufferedImage image(Figure figure, ImageSize size, PlotTheme theme) {
        BufferedImage image = new BufferedImage(size.widthPx(), size.heightPx(), BufferedImage.TYPE_INT_RGB);
        paint(figure, image, size.scale(), theme);
        return image;
    }

    /** Draws over a whole image, with {@code scale} pixels for each unit of the figure. */
    public static void paint(Figure figure, BufferedImage image, double scale, PlotTheme theme) {
        Graphics2D g = image.createGraphics();
        try {
            smooth(g);
            g.scale(scale, scale);
            figure.draw(g, image.getWidth() / scale, image.getHeight() / scale, theme);
        } finally {
            g.dispose();
        }
    }

    /** A file name without an extension, from a figure's title: {@code price-at-bus-8}. */
    public static String fileName(Figure figure) {
        String name = figure.title()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "figure" : name.substring(0, Math.min(80, name.length()));
    }

    private static AtomicFile.Content png(Figure figure, ImageSize size, PlotTheme theme) {
        BufferedImage image = image(figure, size, theme);
        return out -> writePng(image, size.dpi(), out);
    }

    private static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    private static void writePng(BufferedImage image, int dpi, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        density.setAttribute("pixelsPerUnitXAxis", perMetre);
        density.setAttribute("pixelsPerUnitYAxis", perMetre);
        density.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
        root.appendChild(density);
        metadata.mergeTree(PNG_METADATA, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    /** Embeds images with the JDK's PNG writer, which saves shipping Batik's codecs. */
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A name from a user's file may hold them, and XML may not. */
    private static void dropControlCharacters(Node node) {
        if (node instanceof Text text) {
            text.setData(text.getData().replaceAll("\\p{Cntrl}", ""));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            dropControlCharacters(child);
        }
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's own XML builder is missing", e);
        }
    }
}
