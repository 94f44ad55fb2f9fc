package dev.tickproof.mission;

import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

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
    readEntries(KeyPath.ROOT, document.place(document.root()), document.root());
  }

  private void readEntries(String section, Place place, MappingNode mapping)
      throws MissionException {
    draft.openSection(section, place);
    for (var named : document.entries(section, mapping, draft.problems()).entrySet()) {
      NodeTuple entry = named.getValue();
      Place keyPlace = document.place(entry.getKeyNode());
      String path = KeyPath.child(section, named.getKey());
      if (named.getKey().contains(".")) {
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
    if (YamlDocument.isEmpty(node)) {
      draft.reject(place, path, "is empty. Indent its keys under it, or remove it. " + choices);
    } else if (node instanceof MappingNode mapping) {
      readEntries(path, place, mapping);
    } else {
      draft.reject(
          place, path, "is a section. Indent lines of \"key: value\" under it. " + choices);
    }
  }

  private void readValue(Key<?> key, String path, NodeTuple entry) throws MissionException {
    Place place = document.valuePlace(entry);
    Optional<Statement.Written> written = YamlDocument.written(entry.getValueNode());
    if (written.isEmpty()) {
      draft.reject(place, path, "has the wrong shape. Write " + key.type().expected() + ".");
      return;
    }
    Origin origin = document.isMarkedAssumed(entry) ? Origin.ASSUMED : Origin.STATED;
    draft.state(key, new Statement(path, written.get(), place, origin));
  }
}
