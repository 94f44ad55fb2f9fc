package dev.tickproof.mission;

/** Dotted paths such as {@code restore.wait}. The top of the file is the empty path. */
final class KeyPath {

  static final String ROOT = "";

  private KeyPath() {}

  static String child(String parent, String name) {
    return parent.isEmpty() ? name : parent + "." + name;
  }

  static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  static String leaf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** The pattern with each {@code *} replaced by the path's name at the same depth. */
  static String fill(String pattern, String path) {
    String[] filled = pattern.split("\\.", -1);
    String[] names = path.split("\\.", -1);
    for (int i = 0; i < Math.min(filled.length, names.length); i++) {
      if (filled[i].equals("*")) {
        filled[i] = names[i];
      }
    }
    return String.join(".", filled);
  }

  static boolean matches(String pattern, String path) {
    return fill(pattern, path).equals(path);
  }
}
