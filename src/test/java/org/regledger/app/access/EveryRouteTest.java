package org.regledger.app.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regledger.app.server.TestFiles.firm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.regledger.app.server.TestServer;
import org.regledger.app.web.signin.SignInLinks;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Walks the routes that Spring serves, so that a new one is tested without being listed here. */
class EveryRouteTest {
    private static final Pattern OPEN = Pattern.compile("/(actuator/health|v3/api-docs|swagger-ui|sign-in|error).*");
    private static final String OWN = "walk-own";
    // First in order of id, so that it is on the first page of firms however many other tests have recorded.
    private static final String OTHER = "0-walk-other";
    /** Text that only the other firm's data holds. */
    private static final String SECRET = "hush-hush";

    private static final TestServer SERVER = TestServer.shared();

    private record Route(String method, String pattern, HandlerMethod handler) {
        String path(String firm) {
            return pattern.replace("{firm}", firm)
                    .replace("{report}", "rab")
                    .replace("{method}", "capm")
                    .replaceAll("\\{\\w+:(\\w+)[^}]*}", "$1")
                    .replaceAll("\\{[^}]*}|\\*+", "x");
        }

        boolean isApi() {
            return pattern.startsWith("/api/") || pattern.startsWith("/actuator");
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    @BeforeAll
    static void recordTwoFirms() {
        SERVER.record(firm(OWN));
        SERVER.record(firm(OTHER).replace("Name of", SECRET).replace("id: d1", "id: " + SECRET));
    }

    private static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        SERVER.parts(RequestMappingInfoHandlerMapping.class)
                .forEach(mapping -> mapping.getHandlerMethods().forEach((info, handler) -> {
                    List<String> methods = info.getMethodsCondition().getMethods().stream()
                            .map(Enum::name)
                            .toList();
                    for (String method : methods.isEmpty() ? List.of("GET", "POST") : methods) {
                        info.getPatternValues().forEach(pattern -> routes.add(new Route(method, pattern, handler)));
                    }
                }));
        assertThat(routes)
                .extracting(Route::toString)
                .contains("POST /api/v1/decisions", "GET /firms/{firm}", "GET /actuator/prometheus");
        return routes.stream()
                .filter(route -> !OPEN.matcher(route.pattern()).matches())
                .toList();
    }

    /** Shows a token to the API, and to the pages a session and a form token that were got with it. */
    private static final class Visitor {
        private final String token;
        private final String cookies;
        private final String formToken;

        Visitor(String token) {
            this.token = token;
            this.cookies =
                    SERVER
                            .get(SERVER.part(SignInLinks.class).issue(token))
                            .http()
                            .headers()
                            .allValues("Set-Cookie")
                            .stream()
                            .map(cookie -> cookie.split(";", 2)[0])
                            .collect(Collectors.joining("; "));
            String home =
                    SERVER.send(request("/").header("Cookie", cookies).build()).text();
            Matcher form = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"").matcher(home);
            assertThat(form.find()).as("a signed-in page with a form").isTrue();
            this.formToken = form.group(1);
        }

        TestServer.Response call(Route route, String path) {
            HttpRequest.Builder request = request(path).method(route.method(), HttpRequest.BodyPublishers.noBody());
            return SERVER.send((route.isApi()
                            ? request.header("Authorization", "Bearer " + token)
                            : request.header("Cookie", cookies).header("X-CSRF-TOKEN", formToken))
                    .build());
        }
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(SERVER.url() + path));
    }

    @Test
    void noRouteAnswersAStranger() {
        for (String token : List.of("", "rl_unknown")) {
            assertThat(routes()).allSatisfy(route -> {
                TestServer.Response response = SERVER.send(route.method(), route.path(OTHER), token, "", new byte[0]);
                assertThat(response.text()).doesNotContain(SECRET);
                if (route.isApi()) {
                    assertThat(response.status()).isEqualTo(401);
                } else if (!response.header("Location").contains("/sign-in")) {
                    assertThat(response.status()).isIn(401, 403);
                }
            });
        }
    }

    @Test
    void everyRouteOfTheApiSaysWhoMayCallItAndRefusesALesserRole() {
        Map<Role, Visitor> lesser = Map.of(
                Role.RECORDER,
                new Visitor(SERVER.token(Role.READER)),
                Role.ADMIN,
                new Visitor(SERVER.token(Role.RECORDER)));
        assertThat(routes())
                .filteredOn(route -> route.pattern().startsWith("/api/"))
                .allSatisfy(route -> {
                    RequiresRole needs = route.handler().getMethodAnnotation(RequiresRole.class);
                    assertThat(needs).isNotNull();
                    assertThat(needs.value() == Role.ADMIN)
                            .isEqualTo(route.pattern().startsWith("/api/v1/admin/"));
                    if (needs.value() != Role.READER) {
                        assertThat(lesser.get(needs.value())
                                        .call(route, route.path(OWN))
                                        .status())
                                .isEqualTo(403);
                    }
                });
    }

    @Test
    void aReaderCanPostOnlyWhatStoresNothing() {
        Visitor reader = new Visitor(SERVER.token(Role.READER));
        assertThat(routes())
                .filteredOn(route -> !route.method().equals("GET")
                        && !route.pattern().matches(".*/(calc|verify|simulation|sign-out).*|.*/workbook"))
                .allSatisfy(route ->
                        assertThat(reader.call(route, route.path(OWN)).status()).isIn(400, 403));
    }

    @Test
    void everyRouteOfAFirmRefusesACallerLimitedToAnother() {
        Visitor limited = new Visitor(SERVER.token(Role.RECORDER, OWN));
        assertThat(routes())
                .filteredOn(route -> route.pattern().contains("/firms/{"))
                .allSatisfy(route -> {
                    assertThat(route.pattern()).contains("/firms/{firm}");
                    assertThat(limited.call(route, route.path(OTHER)).status()).isEqualTo(403);
                    assertThat(limited.call(route, route.path(OWN)).status()).isNotIn(401, 403, 500);
                });
    }

    @Test
    void noRouteShowsALimitedCallerAnotherFirmsData() throws IOException {
        assertThat(showingTheSecret(new Visitor(SERVER.token(Role.RECORDER, OWN))))
                .isEmpty();
        // The same walk finds it for a caller who may see it, so it can fail.
        assertThat(showingTheSecret(new Visitor(SERVER.token(Role.READER))))
                .contains(
                        "GET /",
                        "GET /api/v1/firms",
                        "GET /api/v1/compare",
                        "GET /api/v1/checks",
                        "GET /api/v1/bundle");
    }

    private static Set<String> showingTheSecret(Visitor visitor) throws IOException {
        Set<String> showing = new TreeSet<>();
        for (Route route :
                routes().stream().filter(each -> each.method().equals("GET")).toList()) {
            for (String path :
                    new TreeSet<>(List.of(route.path(OTHER), route.path(OWN), route.path(OWN) + "?firm=" + OTHER))) {
                if (readable(visitor.call(route, path)).contains(SECRET)) {
                    showing.add(route.toString());
                }
            }
        }
        return showing;
    }

    /** The body, and the entries of a bundle or a workbook. */
    private static String readable(TestServer.Response response) throws IOException {
        StringBuilder text = new StringBuilder(response.text());
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(response.bytes()))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }
}
