package org.regledger.app.web.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.regledger.app.render.Format;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.input.Names;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.quantity.Unreadable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The answers that pages give: a page, a table from it, a file, or the way to another page. */
public final class Html {
    static final MediaType TYPE = new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8);

    /** Templates are compiled with the program, and escape whatever they print. */
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private Html() {}

    public static ResponseEntity<byte[]> page(String template, PageRequest visit, Object page) {
        return page(HttpStatus.OK, template, visit, page);
    }

    public static ResponseEntity<byte[]> page(HttpStatusCode status, String template, PageRequest visit, Object page) {
        return draw(status, template, Map.of("visit", visit, "page", page));
    }

    /** The page, or else the one of its tables that the address asks to export. */
    public static ResponseEntity<byte[]> pageOrExport(
            String template, PageRequest visit, Object page, List<? extends Block> blocks) {
        String id = visit.address().get(PageRequest.EXPORT);
        if (id.isEmpty()) {
            return page(template, visit, page);
        }
        Sheet sheet = blocks.stream()
                .flatMap(block -> block instanceof Exhibit table && table.id().equals(id)
                        ? Stream.of(table.sheet())
                        : Stream.empty())
                .findFirst()
                .orElseThrow(
                        () -> notFound("this page has no table " + Unreadable.quote(id), "Export it from the page."));
        Format format = visit.address().get(PageRequest.FORMAT).equals("csv") ? Format.CSV : Format.XLSX;
        String name = sheet.facts().text("firm").map(firm -> firm + "-").orElse("") + id + "." + Names.of(format);
        return file(name, format.mediaType(), format.write(sheet, Format.DEFAULT_WIDTH));
    }

    /** A page for someone who may not be signed in. */
    public static ResponseEntity<byte[]> draw(HttpStatusCode status, String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template + ".jte", parameters, html);
        return ResponseEntity.status(status)
                .contentType(TYPE)
                .body(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    public static ResponseEntity<byte[]> file(String name, String mediaType, byte[] bytes) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment(name))
                .body(bytes);
    }

    /** Begins a download that is too large to hold. It is never shown in place, as it could hold a script. */
    public static void begin(HttpServletResponse response, String name, long bytes) {
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, attachment(name));
        response.setContentLengthLong(bytes);
    }

    private static String attachment(String name) {
        boolean plain = name.matches("[\\w. -]+");
        return ContentDisposition.attachment()
                .filename(name, plain ? null : StandardCharsets.UTF_8)
                .build()
                .toString();
    }

    public static ResponseEntity<byte[]> redirect(PageAddress to) {
        return redirect(to.href());
    }

    public static ResponseEntity<byte[]> redirect(String href) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, href)
                .build();
    }

    public static Refusal notFound(String cause, String remedy) {
        return new Refusal(Refusal.Reason.NOT_FOUND, Place.NONE, "", cause, remedy);
    }
}
