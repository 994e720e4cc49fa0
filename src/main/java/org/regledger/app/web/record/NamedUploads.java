package org.regledger.app.web.record;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.regledger.app.files.Folder;
import org.regledger.app.web.form.KeptFile;
import org.regledger.app.web.page.SessionStore;
import org.regledger.input.TextFile;
import org.springframework.web.multipart.MultipartFile;

/** The rulebooks and tables that were uploaded with a decision file, which the session keeps as it does that file. */
record NamedUploads(List<KeptFile> files) {
    static final NamedUploads NONE = new NamedUploads(List.of());

    private static final SessionStore<NamedUploads> STORE = new SessionStore<>(NamedUploads.class, 2);

    static NamedUploads of(List<MultipartFile> sent) throws IOException {
        List<KeptFile> files = new ArrayList<>();
        for (MultipartFile file : sent) {
            KeptFile.of(file).ifPresent(files::add);
        }
        return new NamedUploads(files);
    }

    static NamedUploads find(HttpSession session, String id) {
        return STORE.find(session, id).orElse(NONE);
    }

    /** Gives the id by which the form can name them. */
    String keep(HttpSession session) {
        return STORE.put(session, this);
    }

    List<String> names() {
        return files.stream().map(KeptFile::name).toList();
    }

    Folder folder() {
        Map<String, byte[]> byName = new HashMap<>();
        files.forEach(file -> byName.put(TextFile.normalised(file.name()), file.bytes()));
        return Folder.of(byName);
    }
}
