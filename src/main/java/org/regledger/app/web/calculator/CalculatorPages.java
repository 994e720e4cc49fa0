package org.regledger.app.web.calculator;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.form.KeptFile;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.page.SessionStore;
import org.regledger.finance.Methods;
import org.regledger.finance.calculator.Method;
import org.regledger.finance.calculator.Topic;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.regledger.input.TextFile;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** The calculators. A result is kept in the session, so that its page can be reloaded and its tables exported. */
@Controller
class CalculatorPages {
    private static final String ONE = "/calculators/{name}";
    private static final String MARKET = "market";
    private static final String TEXT = "text";
    private static final SessionStore<Calculation> RESULTS = new SessionStore<>(Calculation.class, 20);

    @GetMapping("/calculators")
    ResponseEntity<byte[]> catalogue(PageRequest visit) {
        return Html.page("calculator/catalogue", visit, List.of(Topic.values()));
    }

    @GetMapping(ONE)
    ResponseEntity<byte[]> show(PageRequest visit, HttpSession session, @PathVariable String name) {
        Method method = Methods.named(name);
        Optional<Calculation> done = visit.address().get("example").isEmpty()
                ? RESULTS.find(session, visit.address().get("result"))
                        .filter(kept -> kept.method().equals(method))
                : Optional.of(calculate(method, example(method), session));
        FormValues typed = done.map(Calculation::typed)
                .orElse(FormValues.NOTHING.with(MARKET, visit.address().get(MARKET)));
        List<Block> result = done.map(Calculation::blocks).orElse(List.of());
        return Html.pageOrExport(
                "calculator/calculator",
                visit,
                page(method, new Form(keys(method), typed), typed, session, result),
                result);
    }

    @PostMapping(ONE)
    ResponseEntity<byte[]> send(
            PageRequest visit,
            HttpSession session,
            @PathVariable String name,
            @RequestParam Map<String, String> boxes) {
        Method method = Methods.named(name);
        FormValues typed = new FormValues(boxes);
        Form form = new Form(keys(method), typed);
        if (typed.asksForAnItem()) {
            return Html.page("calculator/calculator", visit, page(method, form, typed, session, List.of()));
        }
        try {
            String id = RESULTS.put(session, calculate(method, typed, session));
            return Html.redirect(visit.to("/calculators/" + method.name()).with("result", id));
        } catch (Refusal refusal) {
            Form refused = form.refused(refusal, UnaryOperator.identity());
            return Html.page(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "calculator/calculator",
                    visit,
                    page(method, refused, typed, session, List.of()));
        }
    }

    @PostMapping(ONE + "/market")
    ResponseEntity<byte[]> load(
            PageRequest visit,
            HttpSession session,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        String id = KeptFile.of(file).map(sent -> sent.keep(session)).orElse("");
        return Html.redirect(
                visit.to("/calculators/" + Methods.named(name).name()).with(MARKET, id));
    }

    private static Calculation calculate(Method method, FormValues typed, HttpSession session) {
        Mapping inputs = new Form(keys(method), typed).read();
        Optional<KeptFile> market =
                KeptFile.find(session, typed.text(MARKET)).filter(file -> method.readsMarketFiles());
        return new Calculation(
                method,
                typed,
                Methods.calculate(
                        method,
                        market.map(file -> inputs.with(TEXT, TextFile.decode(file.bytes())))
                                .orElse(inputs)));
    }

    private static FormValues example(Method method) {
        return FormValues.of(keys(method), method.example());
    }

    /** A market file is sent on its own, in place of its name or its text. */
    private static List<Key<?>> keys(Method method) {
        return method.inputs().keys().stream()
                .filter(key ->
                        !method.readsMarketFiles() || !Set.of("file", TEXT).contains(key.name()))
                .toList();
    }

    private static CalculatorPage page(
            Method method, Form form, FormValues typed, HttpSession session, List<Block> result) {
        Optional<KeptFile> market = KeptFile.find(session, typed.text(MARKET));
        return new CalculatorPage(
                method,
                form,
                market.isPresent() ? typed.text(MARKET) : "",
                market.map(KeptFile::name).orElse(""),
                result);
    }
}
