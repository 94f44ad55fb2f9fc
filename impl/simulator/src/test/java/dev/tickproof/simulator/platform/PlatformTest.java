package dev.tickproof.simulator.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlatformTest {
  private static final String MISSION =
      """
      format: 1
      name: test
      clock: {drift: 0}
      restore:
        sources: [aocc, payload]
        wait: 500ms
        send_latency: 300us
        compute_latency: 400us
        send_compensation: 100us
        compute_compensation: 300us
        accuracy: 1ms
        reset_time: 1s
      """;

  private record Seen(long ctuErrorNs, Happening happening) {}

  private static List<Seen> run(long seed, Fault... faults) throws MissionException {
    Mission mission = MissionReader.read("test", MISSION, List.of());
    List<Schedule.Planned> planned =
        Stream.of(faults).map(fault -> new Schedule.Planned(0, Duration.ZERO, fault)).toList();
    List<Seen> seen = new ArrayList<>();
    ScheduledRun.run(
        mission,
        new Schedule(seed, Duration.ofDays(400), Duration.ofSeconds(10), 1000, planned),
        Nodes.flight(mission),
        (nowNs, errorNs, happening) -> seen.add(new Seen(errorNs, happening)));
    return seen;
  }

  private static long finalErrorNs(List<Seen> seen) {
    return seen.get(seen.size() - 1).ctuErrorNs();
  }

  @Test
  void recoveryLeavesWhatTheCompensationsMiss() throws MissionException {
    // 200 us of the transfer and 100 us of the computation, give or take a tick.
    assertThat(finalErrorNs(run(1))).isBetween(275_000L, 325_000L);
  }

  @Test
  void aFailedBusAndALostClockStillLeaveASource() throws MissionException {
    List<Seen> seen =
        run(1, new Fault.BusFails(Bus.A, Duration.ofHours(1)), new Fault.LosesTime(1));
    assertThat(finalErrorNs(seen)).isBetween(275_000L, 325_000L);
  }

  @Test
  void withEverySourceSilentTheClockCountsFromZero() throws MissionException {
    Duration always = Duration.ofHours(1);
    List<Seen> seen = run(1, new Fault.Silent(1, always), new Fault.Busy(2, always));
    assertThat(finalErrorNs(seen)).isEqualTo(-Duration.ofDays(400).plusSeconds(1).toNanos());
  }

  @Test
  void theSameSeedGivesTheSameRun() throws MissionException {
    assertThat(run(7)).isEqualTo(run(7));
  }
}
