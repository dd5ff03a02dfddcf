package org.clearline.internal.ui.whatif;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Workspace;

/** Switches or pins a unit, and changes its offer. */
public final class UnitEditor extends VBox {

    private final WhatIf whatIf;
    private final int unit;
    private final Form form = new Form();

    public UnitEditor(Workspace workspace, int unit) {
        super(6);
        this.unit = unit;

        whatIf = new WhatIf(workspace.document());
        ObservableValue<Inputs> inputs =
                workspace.document().inputs().when(sceneProperty().isNotNull());
        ObservableValue<UnitState> state =
                inputs.map(now -> now.configuration().units().get(unit));
        Button power = Controls.button("", () -> whatIf.switchUnit(unit, state.getValue() instanceof UnitState.Off));
        power.setMaxWidth(Double.MAX_VALUE);
        power.textProperty().bind(state.map(it -> it instanceof UnitState.Off ? "Switch on" : "Switch off"));
        NumberField pin = NumberField.optional(
                state.map(
                        it -> it instanceof UnitState.Pinned at ? OptionalDouble.of(at.mw()) : OptionalDouble.empty()),
                mw -> mw.ifPresentOrElse(at -> whatIf.pin(unit, at), () -> whatIf.togglePin(unit, 0)));
        pin.setPromptText("not pinned");
        form.field("pin", Term.CONFIGURATION.label("Pin at"), pin, "MW");
        ObservableValue<Offer> offer =
                inputs.map(now -> now.grid().units().get(unit).offer());
        Form offerForm = new Form();
        offer.map(it -> it instanceof Offer.Piecewise pieces
                        ? pieces.points().stream().map(Offer.Point::mw).toList()
                        : List.<Double>of())
                .subscribe(breaks -> {
                    offerForm.getChildren().clear();
                    if (breaks.isEmpty()) {
                        addCoefficients(offerForm, offer);
                    } else {
                        addPieces(offerForm, breaks, offer);
                    }
                });
        getChildren().addAll(form, offerForm, power);
    }

    private void addCoefficients(Form rows, ObservableValue<Offer> offer) {
        ObservableValue<Offer.Quadratic> curve =
                offer.map(it -> it instanceof Offer.Quadratic known ? known : new Offer.Quadratic(0, 0, 0));
        NumberField c1 = NumberField.of(curve.map(Offer.Quadratic::c1), typed -> {
            whatIf.setOffer(
                    unit,
                    new Offer.Quadratic(
                            curve.getValue().c2(), typed, curve.getValue().c0()));
        });
        NumberField c2 = NumberField.of(curve.map(Offer.Quadratic::c2), typed -> {
            whatIf.setOffer(
                    unit,
                    new Offer.Quadratic(
                            typed, curve.getValue().c1(), curve.getValue().c0()));
        });
        NumberField c0 = NumberField.of(curve.map(Offer.Quadratic::c0), typed -> {
            whatIf.setOffer(
                    unit,
                    new Offer.Quadratic(curve.getValue().c2(), curve.getValue().c1(), typed));
        });
        rows.field("offer-c1", Term.OFFER.label("Offer price c1"), c1, "$/MWh")
                .field("offer-c2", Term.OFFER.label("c2, for each MW²"), c2, "$/h")
                .field("offer-c0", Term.OFFER.label("Constant c0"), c0, "$/h");
    }

    private void addPieces(Form rows, List<Double> breaks, ObservableValue<Offer> offer) {
        IntStream.range(0, breaks.size() - 1).forEach(piece -> {
            ObservableValue<Double> price = offer.map(it -> it instanceof Offer.Piecewise pieces
                            && piece + 1 < pieces.points().size()
                    ? WhatIf.piecePrice(pieces, piece)
                    : Double.NaN);
            rows.field(
                    "offer-piece-" + piece,
                    Term.OFFER.label("Offer to " + NumberText.fixed(breaks.get(piece + 1), 0) + " MW"),
                    NumberField.of(price, typed -> whatIf.setPiecePrice(unit, piece, typed)),
                    "$/MWh");
        });
    }
}
