package org.qoca.editor.internal.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.custom.BusyIndicator;
import org.qoca.diagram.Result;
import org.qoca.diagram.UnsolvedException;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.languages.GrammarException;
import org.qoca.languages.Language;
import org.qoca.languages.Recognitions;
import org.qoca.model.Recognition;
import org.qoca.model.support.Progress;

/** Choosing a page's visual language, beautifying in it, and rejecting what was recognised. */
final class LanguageOperations {
  /** Keeps the context menu short. The innermost recognitions come first. */
  private static final int MAX_REJECTION_ITEMS = 6;

  private interface LanguageEdit {
    Result in(Language language) throws GrammarException;
  }

  private LanguageOperations() {}

  static List<Operation> all() {
    return List.of(
        Operation.when("beautify", LanguageOperations::hasLanguage, d -> beautify(d, false)),
        Operation.when("beautify-keep", LanguageOperations::hasLanguage, d -> beautify(d, true)),
        Operation.when(
            "reject",
            diagram -> hasLanguage(diagram) && !selected(diagram).isEmpty(),
            diagram -> reject(diagram, selected(diagram))),
        Operation.when(
            "reconsider",
            diagram ->
                hasLanguage(diagram)
                    && diagram.page().getRecognitions().stream().anyMatch(Recognition::isRejected),
            diagram ->
                run(
                    diagram,
                    language -> diagram.recogniser().forgetRejections(diagram.live(), language))));
  }

  /** Adds a radio item for each language, and one for none. */
  static void offerChoices(IMenuManager menu, Supplier<Optional<OpenDiagram>> target) {
    List<@Nullable Language> choices = new ArrayList<>(Language.installed());
    choices.add(0, null);
    for (Language language : choices) {
      Action item =
          new Action(
              language == null ? "None" : language.name().replace("&", "&&"),
              Action.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                target.get().ifPresent(diagram -> choose(diagram, language));
              }
            }
          };
      String id = language == null ? null : language.id();
      menu.add(item);
      menu.addMenuListener(
          shown -> {
            item.setEnabled(target.get().isPresent());
            item.setChecked(
                target.get().filter(d -> Objects.equals(id, d.page().getLanguage())).isPresent());
          });
    }
  }

  /** Adds an item for each thing that the selection is, or is a part of. */
  static void offerRejections(IMenuManager menu, OpenDiagram diagram) {
    if (hasLanguage(diagram)) {
      menu.add(new Separator());
      for (Recognition recognition :
          Recognitions.withAncestors(
              diagram.live(), diagram.canvas().selection(), MAX_REJECTION_ITEMS)) {
        menu.add(
            new Action("Reject “" + Recognitions.title(recognition) + "”") {
              @Override
              public void run() {
                reject(diagram, List.of(recognition));
              }
            });
      }
    }
  }

  private static boolean hasLanguage(OpenDiagram diagram) {
    return diagram.recogniser().languageOf(diagram.page()).isPresent();
  }

  private static List<Recognition> selected(OpenDiagram diagram) {
    return Recognitions.of(diagram.live(), diagram.canvas().selection());
  }

  private static void choose(OpenDiagram diagram, @Nullable Language language) {
    diagram.canvas().finishEditing();
    if (language == null) {
      diagram.run(() -> diagram.recogniser().clearLanguage(diagram.live()));
    } else {
      run(diagram, language, chosen -> diagram.recogniser().chooseLanguage(diagram.live(), chosen));
    }
  }

  private static void beautify(OpenDiagram diagram, boolean keep) {
    run(
        diagram,
        language -> diagram.recogniser().beautify(diagram.live(), language, keep, Progress.NONE));
    diagram.canvas().reveal(diagram.page().getShapes());
  }

  private static void reject(OpenDiagram diagram, List<Recognition> recognitions) {
    run(diagram, language -> diagram.recogniser().reject(diagram.live(), language, recognitions));
    diagram.status(
        "Rejected "
            + Controls.count(recognitions.size(), "recognition")
            + ". Language > Forget Rejections takes that back.");
  }

  private static void run(OpenDiagram diagram, LanguageEdit step) {
    diagram
        .recogniser()
        .languageOf(diagram.page())
        .ifPresent(language -> run(diagram, language, step));
  }

  private static void run(OpenDiagram diagram, Language language, LanguageEdit step) {
    BusyIndicator.showWhile(
        diagram.canvas().getDisplay(),
        () -> {
          try {
            Result result = step.in(language);
            diagram.run(() -> result);
            diagram.status(Recognitions.summary(diagram.page().getRecognitions()));
          } catch (UnsolvedException failure) {
            diagram.showFailure(failure);
          } catch (GrammarException fault) {
            diagram
                .host()
                .notices()
                .show(NoticeBar.Topic.FAILED, "Cannot use " + fault.getMessage() + ".");
          }
        });
  }
}
