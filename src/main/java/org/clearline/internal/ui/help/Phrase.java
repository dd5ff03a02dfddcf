package org.clearline.internal.ui.help;

import java.util.Optional;
import javafx.scene.control.Label;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.model.Element;

/** Words as a view model hands them to its pane: with the term that explains them, and the element that they lead to. */
public record Phrase(String text, Optional<Term> term, Optional<Element> link, Tone tone) {
    public static Phrase of(String text) {
        return new Phrase(text, Optional.empty(), Optional.empty(), Tone.PLAIN);
    }

    public static Phrase link(String text, Element element) {
        return new Phrase(text, Optional.empty(), Optional.of(element), Tone.PLAIN);
    }

    public Phrase in(Tone other) {
        return new Phrase(text, term, link, other);
    }

    /** A label that gives the term's meaning on hovering. */
    public Label label(String... styles) {
        Label label = Controls.label(text, styles);
        label.getStyleClass().add(tone.styleClass());
        return term.map(it -> it.explain(label)).orElse(label);
    }
}
