package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Chapter;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.PageBreak;
import org.regledger.app.web.exhibit.Remark;

/** The pages of a firm's figures. */
public enum FirmTopic {
    OVERVIEW("Overview", ""),
    RAB("RAB", "/rab"),
    REVENUE("Revenue", "/revenue"),
    RETURNS("Returns", "/returns"),
    LINES("Lines", "/lines"),
    NPV("NPV=0", "/npv"),
    CHECKS("Checks", "/checks"),
    /** A decision summary, and then all the others, for print. */
    PAPER("Board paper", "/paper");

    private final String title;
    private final String ending;

    FirmTopic(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    public String title() {
        return title;
    }

    /** The end of its address. */
    public String ending() {
        return ending;
    }

    List<Block> blocks(FirmReports firm) {
        if (firm.periods().isEmpty()) {
            String when = firm.view().asOf().map(date -> "on " + date).orElse("at this position");
            return Stream.<Block>concat(
                            Stream.of(new Remark("No determination stood " + when + ", so there are no figures.")),
                            DecisionDateLine.of(firm).stream())
                    .toList();
        }
        if (this == PAPER) {
            return figures(firm);
        }
        return Stream.concat(partYears(firm).stream(), figures(firm).stream()).toList();
    }

    private static Optional<Remark> partYears(FirmReports firm) {
        String years = firm.periods().stream()
                .filter(period -> firm.within().map(period.id()::equals).orElse(true))
                .flatMap(period -> IntStream.range(0, period.years())
                        .filter(index -> period.monthsOf(index) != 12)
                        .mapToObj(index -> (period.firstYear() + index) + " of " + period.id() + " has "
                                + Labels.count(period.monthsOf(index), "month") + ", from "
                                + period.firstDay(index, firm.firm().yearEnd()) + "."))
                .collect(Collectors.joining(" "));
        return years.isEmpty() ? Optional.empty() : Optional.of(new Remark(years));
    }

    private List<Block> figures(FirmReports firm) {
        return switch (this) {
            case OVERVIEW ->
                Stream.of(
                                List.of(
                                        HeadlineFigures.of(firm),
                                        DecisionDateLine.of(firm).orElseThrow(),
                                        RabBlocks.waterfall(firm),
                                        RevenueBlocks.chart(firm),
                                        RabBlocks.table(firm)),
                                BillBlocks.all(firm),
                                List.of(ValueBlocks.verdicts(firm)))
                        .<Block>flatMap(List::stream)
                        .toList();
            case RAB -> RabBlocks.all(firm);
            case REVENUE ->
                Stream.concat(RevenueBlocks.all(firm).stream(), BillBlocks.all(firm).stream())
                        .toList();
            case RETURNS -> ReturnBlocks.all(firm);
            case LINES -> LineBlocks.all(firm);
            case NPV -> ValueBlocks.all(firm);
            case CHECKS -> CheckBlocks.all(firm);
            case PAPER -> paper(firm);
        };
    }

    private static List<Block> paper(FirmReports firm) {
        List<Block> blocks = new ArrayList<>(DecisionSummary.of(firm));
        blocks.addAll(List.of(new PageBreak(), new Chapter("Appendix: the full tables")));
        partYears(firm).ifPresent(blocks::add);
        blocks.addAll(List.of(DecisionDateLine.of(firm).orElseThrow(), CheckBlocks.attention(firm)));
        for (FirmTopic topic : List.of(RAB, REVENUE, RETURNS, NPV, LINES)) {
            if (topic != LINES || LineBlocks.addToOtherReports(firm)) {
                blocks.add(new Chapter(topic.title));
                blocks.addAll(topic.figures(firm));
            }
        }
        return blocks;
    }
}
