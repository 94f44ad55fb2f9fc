package dev.tickproof.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tickproof.app.evidence.Evidence;
import dev.tickproof.app.evidence.Finding;
import dev.tickproof.app.evidence.Method;
import dev.tickproof.app.evidence.Requirement;
import dev.tickproof.app.evidence.Verdict;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Renders {@code index.html} from the same tree as {@code evidence.json}, so the two cannot
 * disagree. The templates escape every value, and fail on one that is missing.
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

    var html = new StringWriter();
    try {
      templates()
          .getTemplate("index.ftlh")
          .process(EvidenceJson.MAPPER.convertValue(page, Map.class), html);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("The report's template failed: " + e.getMessage(), e);
    }
    return html.toString();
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

  private static Configuration templates() {
    var templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(HtmlReport.class, "");
    templates.setDefaultEncoding("UTF-8");
    templates.setOutputEncoding("UTF-8");
    templates.setLocale(Locale.US);
    templates.setLocalizedLookup(false);
    templates.setNumberFormat("c");
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    templates.setLogTemplateExceptions(false);
    return templates;
  }
}
