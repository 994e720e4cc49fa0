package org.regledger.app.web.form;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.app.files.InputFiles;
import org.regledger.app.proof.Sha256;
import org.regledger.app.render.TerminalText;
import org.regledger.app.web.page.SessionStore;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** A file that was sent with a form. A browser empties its box when the form comes back, so the session keeps it. */
public final class KeptFile {
    private static final SessionStore<KeptFile> STORE = new SessionStore<>(KeptFile.class, 3);
    private static final int LONGEST_NAME = 200;

    private final String name;
    private final byte[] bytes;

    private KeptFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Empty if no file was chosen. */
    public static Optional<KeptFile> of(@Nullable MultipartFile file) throws IOException {
        if (file == null || !StringUtils.hasText(file.getOriginalFilename())) {
            return Optional.empty();
        }
        String name = TerminalText.safe(
                Objects.requireNonNull(file.getOriginalFilename()).replaceFirst("(?s).*[/\\\\]", ""));
        int end = name.offsetByCodePoints(0, Math.min(name.codePointCount(0, name.length()), LONGEST_NAME));
        try (InputStream in = file.getInputStream()) {
            return Optional.of(new KeptFile(name.substring(0, end), InputFiles.bytes(in)));
        }
    }

    public static Optional<KeptFile> find(HttpSession session, String id) {
        return STORE.find(session, id);
    }

    /** Gives the id by which the form can name it. */
    public String keep(HttpSession session) {
        return STORE.put(session, this);
    }

    public String name() {
        return name;
    }

    public String sha256() {
        return HexFormat.of().formatHex(Sha256.digest().digest(bytes));
    }

    public byte[] bytes() {
        return bytes;
    }
}
