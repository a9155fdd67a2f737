package igs.study.plot;

import igs.io.file.Text;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** Records drawing as SVG. Text stays text and is anchored at its middle, so it is in place in any viewer's font. */
final class SvgCanvas extends SVGGraphics2D {
    private final Graphics2D ruler;

    /** Starts a drawing whose text is measured, and so broken into lines, as on the ruler. */
    SvgCanvas(Graphics2D ruler) {
        super(context(), false);
        this.ruler = ruler;
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return ruler.getFontMetrics(font);
    }

    @Override
    public void drawString(String text, float x, float y) {
        super.drawString(Text.plain(text), x + getFontMetrics().stringWidth(text) / 2f, y);
    }

    /** The error bar of a hole in a curve is at NaN. An image ignores it, but SVG has no such number. */
    @Override
    public void draw(Shape shape) {
        if (!Double.isNaN(shape.getBounds2D().getCenterY())) {
            super.draw(shape);
        }
    }

    /** Returns the SVG file of all that was drawn. Batik's own writer would name a DTD that parsers then download. */
    String document(int width, int height) {
        Element root = getRoot();
        root.setAttribute("width", Integer.toString(width));
        root.setAttribute("height", Integer.toString(height));
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("text-anchor", "middle");
        StringWriter text = new StringWriter();
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.ENCODING, "UTF-8");
            writer.transform(new DOMSource(root), new StreamResult(text));
        } catch (TransformerException e) {
            throw new IllegalStateException("a tree in memory can always be written", e);
        }
        return text + "\n";
    }

    private static SVGGeneratorContext context() {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            return context;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's parser has its default configuration", e);
        }
    }
}
