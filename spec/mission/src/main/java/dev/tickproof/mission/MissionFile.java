package dev.tickproof.mission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns the bytes of a mission or a scenario into text. It never guesses a code page. */
final class MissionFile {

  static final int MAX_BYTES = 256 * 1024;

  /** Stands for a byte that could not be decoded. That is harmless in a comment. */
  static final char UNREADABLE = '\ufffd';

  static final String NOT_UNICODE =
      "the file is not valid UTF-8 or UTF-16 (is it GBK or Latin-1?), so this text cannot be read."
          + " Save the file as UTF-8.";

  private MissionFile() {}

  static String text(Path file, FileKind kind) throws MissionException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw Problems.fatal(name, "is a folder. Name a " + kind.noun() + " file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw Problems.fatal(name, tooLarge(kind));
      }
      return decode(bytes);
    } catch (NoSuchFileException e) {
      throw Problems.fatal(name, kind.missing());
    } catch (AccessDeniedException e) {
      throw Problems.fatal(name, "may not be read. Check its permissions.");
    } catch (IOException e) {
      throw Problems.fatal(name, "cannot be read (" + e.getMessage() + "). Check the path.");
    }
  }

  static String tooLarge(FileKind kind) {
    return "is larger than 256 KiB, the limit for a "
        + kind.noun()
        + ". Check that it is the right file.";
  }

  private static String decode(byte[] bytes) {
    Charset charset = encoding(bytes);
    if (!charset.equals(UTF_8)) {
      return new String(bytes, charset);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Some GBK pairs are valid UTF-8 by chance, so trust nothing in this file but ASCII.
      String ascii = new String(bytes, US_ASCII);
      return start(bytes).startsWith("\u00ef\u00bb\u00bf") ? ascii.substring(3) : ascii;
    }
  }

  /** By the byte-order mark or the zero bytes of the first character, as in YAML 1.2 §5.2. */
  private static Charset encoding(byte[] bytes) {
    String start = start(bytes);
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\0\0", 2)) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\u00fe\u00ff") || start.startsWith("\0")) {
      return UTF_16BE;
    }
    return start.startsWith("\u00ff\u00fe") || start.startsWith("\0", 1) ? UTF_16LE : UTF_8;
  }

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
  }
}
