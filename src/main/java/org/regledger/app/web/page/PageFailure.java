package org.regledger.app.web.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.regledger.app.http.ProblemDocument;
import org.regledger.input.Limits;
import org.regledger.input.Place;
import org.regledger.input.Problem;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.multipart.MultipartException;

/** Why a page cannot be shown, and what to do about it. */
public record PageFailure(HttpStatus status, List<Problem> problems) {
    /** The most that Tomcat reads of a form. */
    private static final int FORM_BYTES = 2 << 20;

    private static final Problem TOO_LARGE = problem(
            "what was sent is past the limit of " + (Limits.FILE_BYTES >> 20) + " MiB for a file, or "
                    + (FORM_BYTES >> 20) + " MiB for a form",
            "Nothing was recorded. Send it in smaller parts.");

    public static PageFailure of(Exception failure) {
        if (failure instanceof MultipartException) {
            return failure instanceof ErrorResponse
                    ? new PageFailure(HttpStatus.CONTENT_TOO_LARGE, List.of(TOO_LARGE))
                    : of(HttpStatus.BAD_REQUEST, "the file did not arrive whole", "Choose it again.");
        }
        ProblemDocument document = ProblemDocument.of(failure);
        return failure instanceof ErrorResponse && document.status().is4xxClientError()
                ? of(document.status())
                : new PageFailure(document.status(), document.problems());
    }

    static PageFailure of(HttpStatus status) {
        return status.is5xxServerError()
                ? of(status, "regledger met a fault of its own", "The server's log has the details.")
                : of(status, "there is no page at this address", "Check it, or start again from the list of firms.");
    }

    private static PageFailure of(HttpStatus status, String cause, String remedy) {
        return new PageFailure(status, List.of(problem(cause, remedy)));
    }

    /** A form with no good CSRF token. The server does not read one that is too large, so its token is missing too. */
    public static PageFailure ofUnreadForm(HttpServletRequest request) {
        boolean isFile = String.valueOf(request.getContentType()).startsWith("multipart/");
        return request.getContentLengthLong() > (isFile ? Limits.FILE_BYTES : FORM_BYTES)
                ? new PageFailure(HttpStatus.CONTENT_TOO_LARGE, List.of(TOO_LARGE))
                : of(
                        HttpStatus.FORBIDDEN,
                        "this form did not come from a page of this session",
                        "Nothing was recorded. Open the page again, and send the form from there.");
    }

    private static Problem problem(String cause, String remedy) {
        return new Problem(Place.NONE, "", cause, remedy);
    }

    public String title() {
        return switch (status) {
            case NOT_FOUND, METHOD_NOT_ALLOWED -> "Not found";
            case FORBIDDEN -> "Not allowed";
            case CONTENT_TOO_LARGE -> "Too large";
            case SERVICE_UNAVAILABLE -> "The ledger cannot be reached";
            case INTERNAL_SERVER_ERROR -> "Something went wrong";
            default -> "This page cannot be shown";
        };
    }

    /** It asks the ledger for nothing, since that may be what failed. */
    ResponseEntity<byte[]> page(HttpServletRequest request) {
        PageAddress address = request.getMethod().equals("GET") ? PageRequests.address(request) : PageAddress.of("/");
        return Html.draw(status, "failure", Map.of("failure", this, "address", address));
    }

    /** For a filter, which has no controller to return to. */
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(status.value());
        response.setContentType(Html.TYPE.toString());
        response.getOutputStream().write(Objects.requireNonNull(page(request).getBody()));
    }
}
