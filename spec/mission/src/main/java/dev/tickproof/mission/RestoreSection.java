package dev.tickproof.mission;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The {@code restore} section. Whether the wait suits the latencies is no rule here: that is for
 * the model checker to find.
 */
final class RestoreSection {

  static final String PATH = "restore";

  private RestoreSection() {}

  static void check(Values values) {
    checkPollPeriod(values);
    checkStoresAreNoSources(values);
  }

  private static void checkPollPeriod(Values values) {
    Duration tick = values.find(Keys.TICK).orElse(Duration.ZERO);
    Duration period = values.find(Keys.POLL_PERIOD).orElse(tick);
    if (period.compareTo(tick) < 0) {
      values.reject(
          Keys.POLL_PERIOD,
          Durations.format(period)
              + " is shorter than a tick. Write "
              + Durations.format(tick)
              + " or more.");
    }
  }

  private static void checkStoresAreNoSources(Values values) {
    List<String> sources = values.find(Keys.SOURCES).orElse(List.of());
    for (String store : values.find(Keys.STORES).orElse(List.of())) {
      if (sources.contains(store)) {
        values.reject(
            values.isStated(Keys.STORES) ? Keys.STORES : Keys.SOURCES,
            Excerpt.quoted(store)
                + " is in both restore.sources and restore.stores. Give each role its own terminal.");
      }
    }
  }

  static Optional<RestoreSpec> build(Values values) {
    if (!values.hasSection(PATH)) {
      return Optional.empty();
    }
    List<String> sources = values.take(Keys.SOURCES);
    List<String> stores = values.take(Keys.STORES);
    Duration wait = values.take(Keys.WAIT);
    Range send = values.take(Keys.SEND_LATENCY);
    Range compute = values.take(Keys.COMPUTE_LATENCY);
    Duration sendCompensation = values.take(Keys.SEND_COMPENSATION, send.middle());
    Duration computeCompensation = values.take(Keys.COMPUTE_COMPENSATION, compute.middle());
    Duration accuracy = values.take(Keys.ACCURACY);
    AnswerMode answer = values.take(Keys.ANSWER);
    Duration pollPeriod = values.take(Keys.POLL_PERIOD);
    Duration refreshPeriod = values.take(Keys.REFRESH_PERIOD);
    Range resetTime = values.take(Keys.RESET_TIME);
    List<Terminal> terminals = TerminalSection.build(values, sources, stores);
    return Optional.of(
        new RestoreSpec(
            terminals.subList(0, sources.size()),
            terminals.subList(sources.size(), terminals.size()),
            wait,
            send,
            compute,
            sendCompensation,
            computeCompensation,
            accuracy,
            answer,
            pollPeriod,
            refreshPeriod,
            resetTime));
  }
}
