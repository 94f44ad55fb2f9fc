package dev.tickproof.mission;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** A mission's text as a YAML tree, in which every scalar is text and knows its place. */
final class YamlDocument {

  private static final Pattern ASSUMED = Pattern.compile("(?i)#.*(?<![a-z])assumed(?![a-z])");

  private final String file;
  private final List<String> lines;
  private final YamlSurvey survey;
  private final Node root;

  private YamlDocument(String file, List<String> lines, YamlSurvey survey, Node root) {
    this.file = file;
    this.lines = lines;
    this.survey = survey;
    this.root = root;
  }

  static YamlDocument parse(String file, String text) throws MissionException {
    if (text.length() > MissionFile.MAX_BYTES) {
      throw Problems.fatal(file, MissionFile.TOO_LARGE);
    }
    List<String> lines = Typography.cleanLines(file, text);
    String yaml = String.join("\n", lines);
    // With one buffer for all, the parser cannot split a surrogate pair between two.
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setBufferSize(yaml.length() + 2)
            .build();
    try {
      YamlSurvey survey = new YamlSurvey(file);
      for (Event event : new Parse(settings).parseString(yaml)) {
        survey.see(event);
      }
      Optional<Node> root = new Compose(settings).composeString(yaml);
      if (root.isEmpty()) {
        throw Problems.fatal(file, "is empty. Run \"tickproof init\" for a mission to start from.");
      }
      return new YamlDocument(file, lines, survey, root.get());
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(file, lines, e);
    } catch (YamlEngineException | NumberFormatException e) {
      // The scanner lets the second one out for an escape such as \UFFFFFFFF.
      throw Problems.fatal(file, "is not valid YAML (" + Excerpt.of(e.toString()) + ").");
    }
  }

  private static MissionException syntaxError(
      String file, List<String> lines, MarkedYamlEngineException e) {
    // A key that lacks its colon, or a quote left open, is noticed only on a later line.
    String context = e.getContext() == null ? "" : e.getContext();
    boolean noticedLate =
        context.matches(".*(simple key|quoted scalar|flow sequence|flow mapping)");
    Place.InFile place =
        YamlSurvey.place(file, noticedLate ? e.getContextMark() : e.getProblemMark());
    String line = place.line() <= lines.size() ? lines.get(place.line() - 1) : "";
    if (line.split("#", 2)[0].indexOf(MissionFile.UNREADABLE) >= 0) {
      return Problems.fatal(place, MissionFile.NOT_UNICODE);
    }
    String advice =
        context.contains("flow") || context.contains("quoted")
            ? "Check that brackets and quotes are closed, with commas between items."
            : "Check the indentation and the space after each colon, here and on the line above."
                + " Put quotes around text that holds punctuation.";
    return Problems.fatal(place, "not valid YAML: " + Excerpt.of(e.getProblem()) + ". " + advice);
  }

  Node root() {
    return root;
  }

  Place.InFile place(Node node) {
    return YamlSurvey.place(file, node.getStartMark());
  }

  /** Whether the line of the key, of its value or of a list item ends in a comment that says so. */
  boolean isMarkedAssumed(NodeTuple entry) {
    Node value = entry.getValueNode();
    List<Node> items = value instanceof SequenceNode list ? list.getValue() : List.of();
    return IntStream.concat(
            IntStream.of(line(entry.getKeyNode()), line(value)),
            items.stream().mapToInt(YamlDocument::line))
        .distinct()
        .anyMatch(line -> ASSUMED.matcher(comment(line)).lookingAt());
  }

  private static int line(Node node) {
    return node.getStartMark().map(Mark::getLine).orElseThrow();
  }

  /** A # after the line's last scalar starts its comment. */
  private String comment(int line) {
    String text = lines.get(line);
    int column = Math.min(survey.scalarsEnd(line), text.codePointCount(0, text.length()));
    int hash = text.indexOf('#', text.offsetByCodePoints(0, column));
    return hash < 0 ? "" : text.substring(hash);
  }
}
