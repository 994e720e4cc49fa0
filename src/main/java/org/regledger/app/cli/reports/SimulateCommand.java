package org.regledger.app.cli.reports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Client;
import org.regledger.app.cli.command.Exit;
import org.regledger.app.cli.command.ProgressWatch;
import org.regledger.app.cli.command.Reply;
import org.regledger.app.cli.command.Request;
import org.regledger.app.cli.command.Terminal;
import org.regledger.app.cli.command.ViewOptions;
import org.regledger.app.cli.source.SourceFile;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.internal.Places;
import org.regledger.uncertainty.internal.SimulationPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show a figure's mean and percentiles under random changes to its inputs.",
        footer = {
            "  regledger simulate river-water --figure allowed_revenue --draws 10000 \\",
            "      --vary '{input: cost_of_debt, add: {normal: {mean: 0, sd: 0.5%%}}}'",
            "  regledger simulate river-water risks.yaml --seed 2"
        })
final class SimulateCommand extends QueryCommand {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "draws, seed, figure and vary as YAML or JSON, or - for standard input. Options overrule it.")
    @Nullable
    Path file;

    @Option(
            names = "--figure",
            paramLabel = "FIGURE",
            order = -4,
            description = "A report's column, or a rulebook's line.")
    String figure = "";

    @Option(
            names = "--vary",
            paramLabel = "ENTRY",
            order = -3,
            description =
                    "An input, and a distribution under add or times: normal, lognormal, uniform, triangular or pert. Repeat it for more.")
    List<String> vary = new ArrayList<>();

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 0,
            description = "How many times to draw. Default: " + SimulationPlan.DEFAULT_DRAWS + ".")
    String draws = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 1,
            description = "The same seed gives the same figures. Default: " + SimulationPlan.DEFAULT_SEED + ".")
    String seed = "";

    @Option(names = "--year", paramLabel = "YEAR", order = 2, description = "One year alone.")
    String year = "";

    @Mixin
    RowOptions row;

    @Mixin
    ViewOptions view;

    @Override
    Request request() {
        return Request.post("firms", firm, "simulation");
    }

    @Override
    protected int run(Client client, Terminal terminal) throws IOException {
        Request request =
                withSharedOptions(request()).with(output.parameters(terminal)).body(plan(terminal));
        Reply reply = new ProgressWatch(client, Request.get("firms", firm, "simulation"), "Drawn %s of %s.")
                .during(request, terminal);
        output.write(reply.bytes(), terminal);
        return Exit.DONE;
    }

    /** It is checked here, so that a slip in the file is shown with its line. */
    private Mapping plan(Terminal terminal) {
        if (file == null) {
            return checked(Mapping.EMPTY);
        }
        SourceFile source = SourceFile.read(file, Map.of(), terminal);
        Node document = source.document();
        return source.blame(() -> checked(document));
    }

    private Mapping checked(Node document) {
        if (!(document instanceof Mapping given)) {
            throw Refusal.invalid("", "this needs keys and values", "Write draws, seed, figure and vary.");
        }
        Map<String, String> options =
                new TreeMap<>(Map.of("figure", figure, "draws", draws, "seed", seed, "year", year));
        options.putAll(row.parameters());
        options.putAll(view.parameters());
        options.values().removeIf(String::isEmpty);
        Map<String, Node> keys = new LinkedHashMap<>(given.entries());
        options.forEach((key, value) -> keys.put(key, Scalar.of(value)));
        if (!vary.isEmpty()) {
            keys.put(
                    "vary",
                    Sequence.of(vary.stream().flatMap(SimulateCommand::entries).toList()));
        }
        Mapping plan = new Mapping(keys, given.place());
        SimulationPlan.parse(plan);
        return plan;
    }

    /** One entry, or a list of them. */
    private static Stream<Node> entries(String typed) {
        // An option has no lines, and those of its text would be taken for the file's.
        Node read = Places.changed(
                InputFiles.document(
                        typed.getBytes(StandardCharsets.UTF_8), FileType.YAML, FileSettings.parse(Map.of())),
                place -> Place.NONE);
        return read instanceof Sequence list ? list.items().stream() : Stream.of(read);
    }
}
