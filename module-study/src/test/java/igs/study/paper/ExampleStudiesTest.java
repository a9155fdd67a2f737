package igs.study.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples are copies, so that a user who edits one neither rebuilds the program nor changes its figures. */
class ExampleStudiesTest {
    @ParameterizedTest
    @EnumSource
    void eachExampleIsTheStudyOfItsFigure(Figure figure) {
        String name = figure.stem() + ".json";

        assertThat(Path.of("../examples/studies/paper", name)).hasContent(Resource.text(name));
    }
}
