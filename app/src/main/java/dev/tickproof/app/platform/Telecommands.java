package dev.tickproof.app.platform;

import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Telecommand;
import dev.tickproof.flight.wire.TelecommandCodec;
import dev.tickproof.mission.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A telecommand in words, for a sequence diagram. */
final class Telecommands {
  private Telecommands() {}

  static String label(List<Integer> bytes, Duration tick) {
    Telecommand command = TelecommandCodec.decode(bytes);
    return switch (command.order()) {
      case ENABLE -> "enable autonomous correction";
      case DISABLE -> "disable autonomous correction";
      case FORCE -> "force a GPS correction";
      case CENTRAL ->
          "central correction of "
              + Durations.format(
                  tick.multipliedBy(command.by().ticks()).plusSeconds(command.by().seconds()));
      case UNIFORM -> uniform(SpecValues.of(command.uniform()).asString(), command.interval());
      case UNKNOWN -> "an unknown command";
    };
  }

  static String uniform(String mode, long interval) {
    return mode.equals("stopped")
        ? "no uniform steps"
        : "1 ms " + mode + " every " + interval + " s";
  }

  static String hex(List<Integer> bytes) {
    return bytes.stream()
        .map(each -> String.format(Locale.ROOT, "%02X", each))
        .collect(Collectors.joining(" "));
  }
}
