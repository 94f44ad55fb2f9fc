package dev.tickproof.mission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The commented mission that {@code init} writes. */
public final class MissionTemplate {

  private MissionTemplate() {}

  /** A valid mission that shows every key. */
  public static String text() {
    try (InputStream in = MissionTemplate.class.getResourceAsStream("template.yaml")) {
      return new String(Objects.requireNonNull(in, "template.yaml").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
