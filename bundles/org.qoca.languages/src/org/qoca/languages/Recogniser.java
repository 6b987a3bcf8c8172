package org.qoca.languages;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LiveDocument;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.beautify.BeautifyGuard;
import org.qoca.languages.internal.correct.EditInterpreter;
import org.qoca.languages.internal.correct.ErrorCorrector;
import org.qoca.languages.internal.correct.JointAllocator;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.match.GraphicIndex;
import org.qoca.model.Page;
import org.qoca.model.Recognition;
import org.qoca.model.support.Progress;

/**
 * Recognises and corrects what is drawn on the pages of a document that have a language, as part of
 * every edit. Each of its own methods makes one undoable step.
 */
public final class Recogniser {
  private final List<Language> languages;
  private final Map<LivePage, GraphicIndex> indices = new HashMap<>();
  private boolean editing;

  /** Follows the edits of the document from now on. */
  public Recogniser(LiveDocument document, List<Language> languages) {
    this.languages = List.copyOf(languages);
    document.addFollowUp(this::followUp);
  }

  /** Returns the languages that a page can have. */
  public List<Language> languages() {
    return languages;
  }

  /** Returns the language of the page, if it has one and that is installed. */
  public Optional<Language> languageOf(Page page) {
    return languages.stream().filter(each -> each.id().equals(page.getLanguage())).findFirst();
  }

  /** Gives the page a language, and recognises all that is there. */
  public Result chooseLanguage(LivePage live, Language language) throws GrammarException {
    return edit(live, "Set Language", language, (tx, corrector) -> corrector.correctAll());
  }

  /** Leaves the page without a language, and removes all that was recognised. */
  public Result clearLanguage(LivePage live) {
    return live.edit("Set Language", tx -> setLanguage(tx, null));
  }

  /**
   * Gives the page a language, recognises, corrects and beautifies.
   *
   * @param keep whether the beautifying relations stay, for as long as their recognitions do
   */
  public Result beautify(LivePage live, Language language, boolean keep, Progress progress)
      throws GrammarException {
    return edit(
        live,
        keep ? "Beautify and Keep" : "Beautify",
        language,
        (tx, corrector) -> {
          tx.report(progress, "Recognising", 0);
          new BeautifyGuard(tx, corrector, progress).run(keep);
        });
  }

  /**
   * Rejects recognitions, so that they are not made again. Their parts stay, and may be recognised
   * as something else.
   */
  public Result reject(LivePage live, Language language, Collection<Recognition> recognitions)
      throws GrammarException {
    return edit(
        live,
        "Reject Recognition",
        language,
        (tx, corrector) -> {
          recognitions.forEach(corrector::reject);
          corrector.correctChanges();
        });
  }

  /** Forgets what was rejected on the page, and recognises again. */
  public Result forgetRejections(LivePage live, Language language) throws GrammarException {
    return edit(
        live,
        "Forget Rejections",
        language,
        (tx, corrector) -> {
          Edits.delete(
              tx, live.page().getRecognitions().stream().filter(Recognition::isRejected).toList());
          corrector.correctAll();
        });
  }

  private Result edit(
      LivePage live, String label, Language language, BiConsumer<Transaction, ErrorCorrector> body)
      throws GrammarException {
    Grammar grammar = language.grammar();
    editing = true;
    try {
      return live.edit(
          label,
          tx -> {
            setLanguage(tx, language.id());
            body.accept(tx, corrector(tx, language, grammar));
          });
    } finally {
      editing = false;
    }
  }

  private static void setLanguage(Transaction tx, @Nullable String id) {
    Page page = tx.page();
    if (!Objects.equals(id, page.getLanguage())) {
      page.setLanguage(id);
    }
    Edits.delete(
        tx,
        page.getRecognitions().stream().filter(each -> !each.getLanguage().equals(id)).toList());
    new JointAllocator(tx).release();
  }

  private ErrorCorrector corrector(Transaction tx, Language language, Grammar grammar) {
    return new ErrorCorrector(
        tx, indices.computeIfAbsent(tx.live(), GraphicIndex::new), language.id(), grammar);
  }

  private void followUp(Transaction tx) {
    Optional<Language> language = languageOf(tx.page());
    Optional<Grammar> grammar = language.flatMap(Language::readableGrammar);
    if (!editing && grammar.isPresent()) {
      ErrorCorrector corrector = corrector(tx, language.get(), grammar.get());
      EditInterpreter.interpret(tx, corrector);
      corrector.correctChanges();
    }
  }
}
