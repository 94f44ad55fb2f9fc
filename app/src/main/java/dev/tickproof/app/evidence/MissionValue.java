package dev.tickproof.app.evidence;

import dev.tickproof.mission.Setting;
import java.math.BigDecimal;
import java.util.List;

/**
 * One value of the mission, as it was checked.
 *
 * @param key the dotted key, such as {@code restore.wait}
 * @param text the value as a person writes it, with its unit
 * @param si in SI units: one number, the two ends of a range, or none if it is not a quantity
 */
public record MissionValue(String key, String text, List<BigDecimal> si, Origin origin) {
  /** Where a value comes from. */
  public enum Origin {
    /** Written in the mission file. */
    STATED,
    /** Written in the mission file and marked there as an assumption. */
    ASSUMED,
    /** Left out of the mission file. */
    DEFAULT,
    /** Given with {@code --set}. */
    OVERRIDE
  }

  public MissionValue {
    si = List.copyOf(si);
    if (si.size() > 2) {
      throw new IllegalArgumentException(key + " is neither a number nor a range: " + si);
    }
  }

  public static MissionValue of(Setting setting) {
    List<?> parts = setting.value() instanceof List<?> list ? list : List.of(setting.value());
    return new MissionValue(
        setting.key(),
        setting.text(),
        parts.stream()
            .filter(Number.class::isInstance)
            .map(part -> new BigDecimal(part.toString()))
            .toList(),
        Origin.valueOf(setting.origin().name()));
  }
}
