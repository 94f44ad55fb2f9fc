package dev.tickproof.app.verify;

import dev.tickproof.app.protocol.Depth;
import dev.tickproof.checker.library.SpecLibrary;
import dev.tickproof.checker.tlc.Tlc;
import java.time.Duration;
import java.util.Locale;

/** What every task of one verification works with. */
record Tools(Tlc tlc, SpecLibrary library, Duration timeLimit, Depth depth, Progress progress) {
  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
