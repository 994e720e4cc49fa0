package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.http.Upload;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.uncertainty.RunningSimulations;
import org.regledger.app.uncertainty.UncertaintySheets;
import org.regledger.uncertainty.internal.GoalSeek;
import org.regledger.uncertainty.internal.InputEffects;
import org.regledger.uncertainty.internal.SimulationPlan;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Many what-ifs at once. Nothing is stored. */
@RestController
@RequestMapping(Api.V1)
class UncertaintyController {
    private final Ledger ledger;
    private final RunningSimulations simulations;

    UncertaintyController(Ledger ledger, RunningSimulations simulations) {
        this.ledger = ledger;
        this.simulations = simulations;
    }

    @Operation(summary = "The inputs that move a figure or a period's total, the largest effect first")
    @RequiresRole(Role.READER)
    @AnswerSchema("Sensitivity")
    @GetMapping("/firms/{firm}/sensitivity")
    ResponseEntity<byte[]> sensitivity(
            @PathVariable String firm, InputEffects.EffectsQuestion question, Moment moment, Output output) {
        FirmView view = ledger.firm(firm, moment);
        return output.answer(UncertaintySheets.of(view, new InputEffects(UncertaintySheets.baseCase(view), question)));
    }

    @Operation(summary = "The change to one input that brings a figure to a target")
    @RequiresRole(Role.READER)
    @AnswerSchema("GoalSeek")
    @GetMapping("/firms/{firm}/goal-seek")
    ResponseEntity<byte[]> seek(@PathVariable String firm, GoalSeek.Goal goal, Moment moment, Output output) {
        FirmView view = ledger.firm(firm, moment);
        return output.answer(UncertaintySheets.of(view, new GoalSeek(UncertaintySheets.baseCase(view), goal)));
    }

    @Operation(
            summary = "A figure's mean and percentiles under random what-ifs",
            description =
                    "The body has draws, seed, figure and vary, such as [{input: rate, add: {normal: {mean: 0, sd: 0.005}}}].")
    @RequiresRole(Role.READER)
    @AnswerSchema("Simulation")
    @PostMapping("/firms/{firm}/simulation")
    ResponseEntity<byte[]> simulate(
            @PathVariable String firm, Caller caller, Upload body, Moment moment, Output output) {
        SimulationPlan plan = SimulationPlan.parse(body.document());
        FirmView view = ledger.firm(firm, moment);
        return output.answer(UncertaintySheets.of(view, simulations.run(caller, view, plan)));
    }

    @Operation(summary = "How far the caller's simulation of this firm has come on this node, in draws")
    @RequiresRole(Role.READER)
    @AnswerSchema("Progress")
    @GetMapping("/firms/{firm}/simulation")
    ResponseEntity<byte[]> progress(@PathVariable String firm, Caller caller) {
        return Output.json(simulations.progress(caller, firm));
    }
}
