package dev.tickproof.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tickproof.app.evidence.Evidence;
import dev.tickproof.app.evidence.Finding;
import dev.tickproof.app.evidence.Method;
import dev.tickproof.app.evidence.Requirement;
import dev.tickproof.app.evidence.Verdict;
import java.util.Collection;
import java.util.List;

/**
 * Renders {@code index.html} from the same tree as {@code evidence.json}, so the two cannot
 * disagree.
 */
final class HtmlReport {
  private HtmlReport() {}

  /** The page, which links to the pack's other {@code files}. */
  static String text(Evidence evidence, Collection<String> files) {
    ObjectNode page = EvidenceJson.tree(evidence);
    page.put("totals", Summary.totals(evidence));
    page.putPOJO("attention", Attention.in(evidence));
    page.putPOJO("files", files);
    page.putPOJO("diagrams", evidence.counterexamples().stream().map(DiagramLayout::of).toList());
    ObjectNode byMethod = page.putObject("by_method");
    evidence.requirements().forEach(each -> verdictsByMethod(byMethod.putObject(each.id()), each));

    return Templates.render("index.ftlh", page);
  }

  private static void verdictsByMethod(ObjectNode json, Requirement requirement) {
    for (Method method : Method.values()) {
      List<Verdict> verdicts =
          requirement.evidence().stream()
              .filter(each -> each.method() == method && each.verdict() != Verdict.NOT_APPLICABLE)
              .map(Finding::verdict)
              .toList();
      if (!verdicts.isEmpty()) {
        json.put(method.label(), Verdict.combine(verdicts).label());
      }
    }
  }
}
