package org.regledger.app.web.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.regledger.app.access.Caller;
import org.regledger.app.access.Credentials;
import org.regledger.app.access.SignedIn;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageFailure;
import org.regledger.app.web.page.PageRequests;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Checks a session's token afresh for each request, and sends anyone without a good one to sign in. */
final class SessionFilter extends OncePerRequestFilter {
    private final Credentials credentials;

    SessionFilter(Credentials credentials) {
        this.credentials = credentials;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return Set.of(SignInPages.PATH, SignInLinks.PATH).contains(request.getServletPath());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<String> token = Sessions.token(request);
        Optional<Caller> caller;
        try {
            caller = token.flatMap(credentials::caller);
        } catch (RuntimeException e) {
            PageFailure.of(e).send(request, response);
            return;
        }
        if (caller.isPresent()) {
            SecurityContextHolder.setContext(new SecurityContextImpl(SignedIn.as(caller.get())));
            chain.doFilter(request, response);
            return;
        }
        if (token.isPresent()) {
            Sessions.end(request);
        }
        if (request.getHeader("HX-Request") != null) {
            // A redirect would put the sign-in page inside a part of another page.
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
            return;
        }
        String next = request.getMethod().equals("GET")
                ? PageRequests.address(request).href()
                : "/";
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader(
                "Location",
                PageAddress.of(SignInPages.PATH)
                        .with("next", next.equals("/") ? "" : next)
                        .href());
    }
}
