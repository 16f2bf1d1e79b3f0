package org.chartwright.exporter.png;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Report;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;
import org.chartwright.scene.raster.Raster;

/** PNG at any scale, with the text alternative in its metadata. */
public final class PngExporter implements Exporter {

    private static final String METADATA = "javax_imageio_png_1.0";

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        Scene scene = report.picture();
        BufferedImage image = Raster.of(scene, report.scale());
        Graphics2D graphics = image.createGraphics();
        for (Bounds box : report.document().logos()) {
            BufferedImage logo = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(
                    report.document().logo().orElseThrow().bytes())));
            double scale = report.scale();
            graphics.drawImage(
                    logo.getScaledInstance(
                            (int) Math.ceil(scale * box.width()),
                            (int) Math.ceil(scale * box.height()),
                            java.awt.Image.SCALE_AREA_AVERAGING),
                    (int) (scale * box.x()),
                    (int) (scale * box.y()),
                    null);
        }
        graphics.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata =
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
            metadata.mergeTree(METADATA, description(scene.description()));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode description(String text) {
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        Map.of(
                        "keyword",
                        "Description",
                        "compressionFlag",
                        "FALSE",
                        "compressionMethod",
                        "0",
                        "languageTag",
                        "",
                        "translatedKeyword",
                        "",
                        "text",
                        text)
                .forEach(entry::setAttribute);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);
        return root;
    }
}
