package dev.tickproof.mission;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Adds a YAML tree to a draft. It descends only into known sections, so an alias that contains
 * itself cannot make it loop.
 */
final class TreeReader {

  private final YamlDocument document;
  private final Draft draft;

  TreeReader(YamlDocument document, Draft draft) {
    this.document = document;
    this.draft = draft;
  }

  void read() throws MissionException {
    Place start = document.place(document.root());
    if (!(document.root() instanceof MappingNode mapping)) {
      throw Problems.fatal(
          start, "this is not a mission. Write lines of \"key: value\", the first \"format: 1\".");
    }
    readEntries(KeyPath.ROOT, start, mapping);
  }

  private void readEntries(String section, Place place, MappingNode mapping)
      throws MissionException {
    draft.openSection(section, place);
    Map<String, Integer> firstLines = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Place.InFile keyPlace = document.place(entry.getKeyNode());
      if (!(entry.getKeyNode() instanceof ScalarNode name) || name.getValue().isBlank()) {
        draft.problems().add(keyPlace, "a key must be a plain word. Write \"key: value\".");
        continue;
      }
      String path = KeyPath.child(section, name.getValue().toLowerCase(Locale.ROOT));
      Integer firstLine = firstLines.putIfAbsent(path, keyPlace.line());
      if (firstLine != null) {
        draft
            .problems()
            .add(keyPlace, path, "is given twice, first on line " + firstLine + ". Keep one.");
      } else if (name.getValue().contains(".")) {
        draft.reject(
            keyPlace,
            path,
            "dotted keys are for --set. In a file, indent the key under its section.");
      } else {
        readEntry(path, keyPlace, entry);
      }
    }
  }

  private void readEntry(String path, Place keyPlace, NodeTuple entry) throws MissionException {
    Optional<Key<?>> key = Keys.find(path);
    if (key.isPresent()) {
      readValue(key.get(), path, entry);
    } else if (Keys.isSection(path)) {
      readSection(path, keyPlace, entry.getValueNode());
    } else {
      draft.rejectUnknown(keyPlace, path);
    }
  }

  private void readSection(String path, Place place, Node node) throws MissionException {
    String choices = Draft.choices(path + ".");
    if (isEmpty(node)) {
      draft.reject(place, path, "is empty. Indent its keys under it, or remove it. " + choices);
    } else if (node instanceof MappingNode mapping) {
      readEntries(path, place, mapping);
    } else {
      draft.reject(
          place, path, "is a section. Indent lines of \"key: value\" under it. " + choices);
    }
  }

  private void readValue(Key<?> key, String path, NodeTuple entry) throws MissionException {
    Node node = entry.getValueNode();
    Place place = document.place(isEmpty(node) ? entry.getKeyNode() : node);
    Optional<Statement.Written> written = written(node);
    if (written.isEmpty()) {
      draft.reject(place, path, "has the wrong shape. Write " + key.type().expected() + ".");
      return;
    }
    Origin origin = document.isMarkedAssumed(entry) ? Origin.ASSUMED : Origin.STATED;
    draft.state(key, new Statement(path, written.get(), place, origin));
  }

  private static Optional<Statement.Written> written(Node node) {
    if (node instanceof ScalarNode scalar) {
      return Optional.of(new Statement.Scalar(scalar.getValue()));
    }
    if (node instanceof SequenceNode list
        && list.getValue().stream().allMatch(ScalarNode.class::isInstance)) {
      List<String> items = list.getValue().stream().map(n -> ((ScalarNode) n).getValue()).toList();
      return Optional.of(new Statement.Items(items));
    }
    return Optional.empty();
  }

  private static boolean isEmpty(Node node) {
    return (node instanceof ScalarNode scalar && scalar.getValue().isEmpty())
        || (node instanceof MappingNode mapping && mapping.getValue().isEmpty());
  }
}
