package org.regledger.app.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.access.SignedIn;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/** Stands before every route: it checks the firm in any path, and for the API the role and the parameters too. */
final class RouteGuard implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (!(handler instanceof HandlerMethod route)) {
            return true;
        }
        Optional<String> firm =
                request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                        ? Optional.ofNullable((String) variables.get("firm"))
                        : Optional.empty();
        firm.ifPresent(id -> SignedIn.caller().requireFirm(id));
        if (Api.serves(request)) {
            Caller caller = SignedIn.caller();
            RequiresRole needs = route.getMethodAnnotation(RequiresRole.class);
            caller.require(roleFor(route));
            if (firm.isEmpty() && (needs == null || !needs.keepsToFirms())) {
                caller.requireAllFirms();
            }
            Query.of(request).check(route);
        }
        return true;
    }

    static Role roleFor(HandlerMethod route) {
        RequiresRole needs = route.getMethodAnnotation(RequiresRole.class);
        return needs == null ? Role.ADMIN : needs.value();
    }
}
