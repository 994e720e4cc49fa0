package org.regledger.app.web.signin;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.regex.Pattern;
import org.regledger.app.access.Credentials;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequests;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Signing in and out. */
@Controller
class SignInPages {
    static final String PATH = "/sign-in";

    /** A path on this server: a browser would take two slashes, or a backslash, for another host. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[\\w.~%/?&=+*-]*");

    private final Credentials credentials;
    private final SignInLinks links;

    SignInPages(Credentials credentials, SignInLinks links) {
        this.credentials = credentials;
        this.links = links;
    }

    @GetMapping(PATH)
    ResponseEntity<byte[]> ask(HttpServletRequest request, @RequestParam(defaultValue = "") String next) {
        return form(HttpStatus.OK, request, next, "");
    }

    @PostMapping(PATH)
    ResponseEntity<byte[]> signIn(
            HttpServletRequest request,
            @RequestParam(defaultValue = "") String token,
            @RequestParam(defaultValue = "") String next) {
        if (credentials.caller(token.strip()).isEmpty()) {
            return form(
                    HttpStatus.UNAUTHORIZED,
                    request,
                    next,
                    "This token is unknown, expired or revoked. Check it, or ask an admin for a new one.");
        }
        Sessions.begin(request, token.strip());
        return Html.redirect(LOCAL.matcher(next).matches() ? next : "/");
    }

    @GetMapping(SignInLinks.PATH)
    ResponseEntity<byte[]> follow(HttpServletRequest request, @RequestParam(defaultValue = "") String code) {
        links.redeem(code).ifPresent(token -> Sessions.begin(request, token));
        return Sessions.token(request).flatMap(credentials::caller).isPresent()
                ? Html.redirect("/")
                : form(
                        HttpStatus.UNAUTHORIZED,
                        request,
                        "",
                        "That link has been used, or has expired. Sign in with a token.");
    }

    @PostMapping("/sign-out")
    ResponseEntity<byte[]> signOut(HttpServletRequest request) {
        Sessions.end(request);
        return Html.redirect(PATH);
    }

    private static ResponseEntity<byte[]> form(
            HttpStatus status, HttpServletRequest request, String next, String fault) {
        return Html.draw(status, "signin", Map.of("csrf", PageRequests.csrf(request), "next", next, "fault", fault));
    }
}
