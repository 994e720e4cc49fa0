package org.regledger.rulebook.internal;

import org.regledger.input.Mapping;
import org.regledger.input.Reading;
import org.regledger.input.internal.DottedPaths;

/** Reports what is wrong with part of a rulebook, at the line of the file where that part was typed. */
record RulebookProblems(Mapping stored, Reading reading) {
    void about(Definition definition, String cause, String remedy) {
        reading.at(definition.path()).refuse(DottedPaths.nearest(stored, definition.path()), cause, remedy);
    }

    void about(Definition definition, Expression part, String cause, String remedy) {
        about(definition, cause + definition.formula().place(part), remedy);
    }
}
