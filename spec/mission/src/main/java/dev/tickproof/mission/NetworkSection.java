package dev.tickproof.mission;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What the {@code ptp} section says of the network's hardware, shared data and payloads. */
final class NetworkSection {
  private static final String PAYLOADS = "ptp.payloads";
  private static final int MOST_PAYLOADS = 64;

  private NetworkSection() {}

  static void check(Draft draft, Values values) {
    List<String> paths = draft.sectionsIn(PAYLOADS);
    if (paths.size() > MOST_PAYLOADS) {
      draft.reject(
          draft.section(paths.get(MOST_PAYLOADS)).orElseThrow(),
          PAYLOADS,
          "has " + paths.size() + " payloads. Name at most " + MOST_PAYLOADS + ".");
      return;
    }
    for (String path : paths) {
      Place place = draft.section(path).orElseThrow();
      Key<Duration> need = NetworkKeys.NEED.of(KeyPath.leaf(path));
      if (!KeyPath.leaf(path).matches(NamesType.PATTERN)) {
        draft.reject(
            place,
            path,
            "is not a name. Use up to 32 letters (a to z), digits and underscores, a letter first.");
      } else if (!values.isStated(need) && !draft.isSpoilt(need.path())) {
        draft.reject(place, path, "has no need. Add it: " + need.type().expected() + ".");
      }
    }
  }

  static NetworkSpec hardware(Values values) {
    return new NetworkSpec(
        values.take(NetworkKeys.SWITCH_TERMINALS),
        values.take(NetworkKeys.BUS_TERMINALS),
        values.take(NetworkKeys.LINK_MBAUD),
        values.take(NetworkKeys.LINK_SHARE),
        values.take(NetworkKeys.AGEING),
        values.take(NetworkKeys.NOISE),
        values.take(NetworkKeys.PULSE),
        values.take(NetworkKeys.GNSS_PULSE_ERROR));
  }

  static SharedDataSpec sharedData(Values values) {
    return new SharedDataSpec(
        values.take(NetworkKeys.TIME_CODE_LATENCY),
        values.take(NetworkKeys.LABEL_LATENCY),
        values.take(NetworkKeys.ATTITUDE_LATENCY),
        values.take(NetworkKeys.COLLECT_LATENCY),
        values.take(NetworkKeys.DATA_LIMIT));
  }

  static List<NetworkPayload> payloads(Values values) {
    List<NetworkPayload> payloads = new ArrayList<>();
    for (String name : values.namesIn(PAYLOADS)) {
      Duration need = values.take(NetworkKeys.NEED.of(name));
      payloads.add(
          new NetworkPayload(
              name,
              need,
              values.take(NetworkKeys.METHOD.of(name), TimingMethod.recommendedFor(need))));
    }
    return payloads;
  }
}
