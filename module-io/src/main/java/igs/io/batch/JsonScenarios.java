package igs.io.batch;

import igs.io.json.Documents;
import igs.io.json.Overrides;
import igs.io.json.ScenarioJson;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Scenarios in JSON. */
final class JsonScenarios implements ScenarioSource {
    private final JsonInput input;
    private final Overrides overrides;
    private Documents.@Nullable Document first;
    private long index;

    JsonScenarios(JsonInput input, Overrides overrides) {
        this.input = input;
        this.overrides = overrides;
        first = input.documents().next();
    }

    @Override
    public boolean isBatch() {
        return Documents.isLinesName(input.name())
                || index > 1
                || input.documents().hasNext();
    }

    @Override
    public OptionalLong count() {
        return input.count();
    }

    @Override
    public Optional<ScenarioSource> again() {
        return input.again().map(same -> new JsonScenarios(same, overrides));
    }

    @Override
    public Optional<String> description() {
        return Optional.empty();
    }

    @Override
    public boolean hasNext() {
        return first != null || input.documents().hasNext();
    }

    @Override
    public ScenarioEntry next() {
        Documents.Document document = first == null ? input.documents().next() : first;
        first = null;
        return new ScenarioEntry(
                index++,
                document.place(),
                () -> ScenarioJson.read(document.content().get(), overrides));
    }

    @Override
    public void close() {
        input.close();
    }
}
