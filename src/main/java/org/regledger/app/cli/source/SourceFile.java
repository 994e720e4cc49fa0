package org.regledger.app.cli.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regledger.app.cli.command.Client;
import org.regledger.app.cli.command.ErrorMessages;
import org.regledger.app.cli.command.Reply;
import org.regledger.app.cli.command.Request;
import org.regledger.app.cli.command.Terminal;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.Folder;
import org.regledger.app.files.InputFiles;
import org.regledger.app.files.LinkedFiles;
import org.regledger.finance.NamedFiles;
import org.regledger.history.DecisionFile;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Refusal;
import org.regledger.input.Sequence;

/** A file that was named on the command line, or standard input for {@code -}. */
public final class SourceFile {
    private final String name;
    private final Path path;
    private final byte[] bytes;
    private final Map<String, String> settings;
    private final LinkedFiles linked;
    private List<String> firmIds = List.of();

    private SourceFile(String name, Path path, byte[] bytes, Map<String, String> settings) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
        this.settings = settings;
        this.linked = new LinkedFiles(Folder.beside(path));
    }

    /** Reads a file. The settings say how it was saved, by the keys of {@link FileSettings}. */
    public static SourceFile read(Path typed, Map<String, String> settings, Terminal terminal) {
        boolean piped = typed.toString().equals("-");
        String name = piped ? "stdin" : typed.toString();
        Path path = terminal.resolve(Path.of(name)).toAbsolutePath();
        try (InputStream in = piped ? terminal.in() : Files.newInputStream(path)) {
            return new SourceFile(name, path, InputFiles.bytes(in), settings);
        } catch (IOException e) {
            throw new BadFile(name, List.of(), Refusal.invalid("", ErrorMessages.reason(e), "Check the file's name."));
        } catch (Refusal tooLarge) {
            throw new BadFile(name, List.of(), tooLarge);
        }
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Opens the market files that it names. */
    public NamedFiles namedFiles() {
        return MarketFiles.beside(path);
    }

    public Node document() {
        return blame(() -> InputFiles.document(bytes, FileType.ofName(name), FileSettings.parse(settings)));
    }

    /** The rulebook that it holds, with those of any files that it extends. */
    public Node rulebook() {
        Node typed = document();
        return blame(() -> namedFiles().inline(linked.rulebook(typed)));
    }

    public boolean isSpreadsheet() {
        return Set.of(FileType.CSV, FileType.XLSX).contains(FileType.ofName(name));
    }

    /** Its decisions, with what they take from the files that they name. */
    public List<DecisionFile> decisions() {
        return inlined(asTyped());
    }

    /** Sends it to a route that takes a decision file. It goes as it is, unless it names other files. */
    public Reply send(Client client, Request request) {
        List<DecisionFile> typed = asTyped();
        List<DecisionFile> inlined = inlined(typed);
        firmIds = typed.stream().map(DecisionFile::firmId).toList();
        request.with("origin", String.valueOf(path.getFileName()));
        if (!linked.anyOpened() && inlined.equals(typed)) {
            return blame(() -> client.send(
                    request.with(settings).body(FileType.ofName(name).mediaType(), bytes)));
        }
        List<Node> firms = inlined.stream().map(DecisionFile::document).toList();
        RewrittenDocument rewritten = new RewrittenDocument(firms.size() == 1 ? firms.get(0) : Sequence.of(firms));
        try {
            return client.send(request.body(FileType.JSON.mediaType(), rewritten.bytes()));
        } catch (Refusal refusal) {
            throw refused(new Refusal(
                    refusal.reason(),
                    refusal.problems().stream().map(rewritten::placed).toList()));
        }
    }

    /** Once it is recorded, stores each file that it drew figures from and that the ledger cites but does not hold. */
    public void storeDocuments(Client client) throws IOException {
        for (String firm : linked.documents().isEmpty() ? List.<String>of() : firmIds) {
            Sequence rows = (Sequence) client.send(Request.get("firms", firm, "documents"))
                    .json()
                    .find("rows")
                    .orElseThrow();
            List<byte[]> lacking = rows.items().stream()
                    .map(Mapping.class::cast)
                    .filter(row -> row.text("bytes").isEmpty())
                    .flatMap(row -> row.text("sha256").stream())
                    .distinct()
                    .flatMap(hash -> Stream.ofNullable(linked.documents().get(hash)))
                    .toList();
            for (byte[] document : lacking) {
                client.send(Request.post("firms", firm, "documents").body("application/octet-stream", document))
                        .bytes();
            }
        }
    }

    private List<DecisionFile> asTyped() {
        return blame(() -> InputFiles.decisions(bytes, FileType.ofName(name), FileSettings.parse(settings), linked));
    }

    private List<DecisionFile> inlined(List<DecisionFile> typed) {
        NamedFiles named = namedFiles();
        return blame(() -> typed.stream()
                .map(file -> new DecisionFile(file.firmId(), named.inline(file.document())))
                .toList());
    }

    /** Runs work on this file, so that any refusal is shown with the file's name and lines. */
    public <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refused(refusal);
        }
    }

    public BadFile refused(Refusal refusal) {
        List<String> own = FileSettings.parse(settings).lines(bytes);
        return new BadFile(name, place -> place.file().isEmpty() ? own : linked.lines(place), refusal);
    }
}
