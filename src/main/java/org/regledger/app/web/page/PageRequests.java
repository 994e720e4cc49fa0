package org.regledger.app.web.page;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.regledger.app.access.SignedIn;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.scenario.internal.Change;
import org.regledger.scenario.internal.Scenario;
import org.springframework.core.MethodParameter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives each page its {@link PageRequest}. */
@Component
public final class PageRequests implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    private final Ledger ledger;

    PageRequests(Ledger ledger) {
        this.ledger = ledger;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == PageRequest.class;
    }

    @Override
    public PageRequest resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        // This refuses a query that cannot be decoded. Passing over part of it would answer another question.
        request.getParameterMap();
        PageAddress address = address(request);
        String seen = address.get(PageRequest.SEEN);
        Moment asked = Moment.parse((seen.isEmpty() ? address : address.with("at", seen)).query());
        if (PageRequest.figuresOf(address.path()).isEmpty()) {
            asked = asked.supposing(Scenario.NONE);
        }
        long position = ledger.positionAt(asked);
        long head = asked.at().isEmpty() && asked.knownAt().isEmpty() ? position : ledger.position();
        return new PageRequest(SignedIn.caller(), address, asked.pinnedTo(position), head, csrf(request));
    }

    /** The path and query, without any fields that were posted. */
    public static PageAddress address(HttpServletRequest request) {
        Map<String, String> query = new LinkedHashMap<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            try {
                query.merge(
                        decoded(parts[0]),
                        parts.length > 1 ? decoded(parts[1]) : "",
                        (first, next) -> parts[0].equals(Change.KEY) ? first + "\n" + next : first);
            } catch (IllegalArgumentException badlyEscaped) {
                // The page that says so needs an address too.
            }
        }
        return new PageAddress(request.getRequestURI(), query);
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    public static String csrf(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "";
    }
}
