package igs.study.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class PlotFilesTest {
    @TempDir
    Path directory;

    private Document draw(String title, Plot.Scale scale, Plot.Mark... marks) throws Exception {
        Plot.Panel panel = new Plot.Panel("", List.of(new Plot.Curve("IGS", 0, 0, List.of(marks))));
        return draw(new Plot(title, new Plot.Axis("SNR (dB)", scale), "y", List.of(panel), List.of()));
    }

    private Document draw(Plot plot) throws Exception {
        PlotFiles.write(directory, "plot", plot);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("plot.svg").toFile());
    }

    @Test
    void aTitleStaysText() throws Exception {
        Document svg = draw("<script>a & \"b\"</script>", Plot.Scale.LINEAR, new Plot.Mark(1, 2, 0.1));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>a & \"b\"</script>", "SNR (dB)", "IGS");
        assertThat(ImageIO.read(directory.resolve("plot.png").toFile()).getWidth())
                .isEqualTo(1008);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x0, 0x1B, 0xD800, 0xDC00, 0xFFFE, 0xFFFF})
    void noLabelCanBreakTheXml(int character) throws Exception {
        String bad = Character.toString(character);
        Plot.Curve curve = new Plot.Curve("curve" + bad + "1", 0, 0, List.of(new Plot.Mark(1, 2, 0)));
        Document svg = draw(new Plot(
                "title" + bad + "2",
                new Plot.Axis("x" + bad + "3", Plot.Scale.LINEAR),
                "y" + bad + "4",
                List.of(new Plot.Panel("panel" + bad + "5", List.of(curve))),
                List.of("note" + bad + "6")));

        assertThat(svg.getDocumentElement().getTextContent())
                .contains("curve 1", "title 2", "x 3", "y 4", "panel 5", "note 6");
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0, 0", "LINEAR, 1e-13, 1e-20", "COUNT, 3, NaN", "FROM_ZERO, 0, -1", "LOGARITHMIC, 1e-15, 1e9"})
    void degenerateDataStillGiveFiniteCoordinates(Plot.Scale scale, double x, double y) throws Exception {
        draw("", scale, new Plot.Mark(x, y, Double.NaN), new Plot.Mark(1000 * x, y, Double.NaN));
        assertThat(directory.resolve("plot.svg")).content().contains("SNR (dB)").doesNotContain("NaN", "Infinity");
    }

    @Test
    void aRegionWithoutFeasiblePointsHasEmptyAxes() throws Exception {
        assertThat(draw("", Plot.Scale.FROM_ZERO).getDocumentElement().getTextContent())
                .contains("SNR (dB)");
    }
}
