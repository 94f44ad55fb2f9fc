package dev.tickproof.simulator.pulses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.PayloadQuality;
import dev.tickproof.flight.core.PayloadTag;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.platform.Fate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The three nodes at HXMT's values, pulse by pulse, with a counter that gains 437 ppb. */
class PulseChainTest {
  private static final long SECOND_NS = 1_000_000_000L;
  private static final long START_SECONDS = 305_419_896;

  private final Timeline timeline = new Timeline(START_SECONDS * SECOND_NS);
  private final SimulatedPayload payload;
  private final SimulatedReceivers receivers;
  private boolean busAHasFailed;

  PulseChainTest() throws MissionException {
    Mission mission =
        MissionReader.read(
            "test",
            "{format: 1, name: t, pps: {label_latency: 0ms..500ms, max_outage: 20min, calibration_window: 600s}}",
            List.of());
    SplittableRandom random = new SplittableRandom(1);
    PulseNodes nodes = PulseNodes.flight(mission);
    PulseSurroundings around =
        new PulseSurroundings(
            timeline,
            PulseTiming.of(mission.pulses().orElseThrow()),
            (min, max) -> random.nextLong(min, max + 1),
            PulseObserver.NONE);
    payload =
        new SimulatedPayload(
            around, nodes, new TickClock(timeline, SimulatedPayload.TICK_NS, 437, 123_456));
    receivers = new SimulatedReceivers(around, nodes, List.of(payload), 0);
    new SimulatedRelay(
            around,
            nodes,
            new TickClock(timeline, 25_000, -500, 0)::untilTickNs,
            new SimulatedRelay.Traffic() {
              @Override
              public Fate fateOn(Bus bus, int commandWord) {
                return busAHasFailed && bus == Bus.A ? Fate.LOST : Fate.DELIVERED;
              }

              @Override
              public long latencyUs(int commandWord) {
                return around.draw().applyAsLong(0, around.timing().busWaitUs());
              }
            },
            receivers,
            List.of(payload))
        .restart(0);
  }

  private void pass(long seconds) {
    long endNs = timeline.nowNs() + seconds * SECOND_NS;
    while (timeline.runNext(endNs)) {
      // The parts drive one another.
    }
  }

  private long errorNs() {
    PayloadTag tag = payload.tag();
    return tag.seconds() * SECOND_NS + tag.nanos() - timeline.nowNs();
  }

  @Test
  void aCalibratedPayloadKeepsItsTimeThroughASwitchoverOfTwentyMinutes() {
    pass(610);
    receivers.switchOver(1200 * SECOND_NS);
    for (int second = 0; second < 1210; second++) {
      pass(1);
      assertThat(payload.tag().quality()).isEqualTo(PayloadQuality.GOOD);
      // One count, and one more for each window that has passed.
      assertThat(errorNs()).isBetween(-3_100L, 3_100L);
    }
  }

  @Test
  void anOutageBeforeTheFirstWindowDegradesTheTagsUntilItEnds() {
    pass(300);
    receivers.loseFix(100 * SECOND_NS);
    pass(99);
    assertThat(payload.tag().quality()).isEqualTo(PayloadQuality.DEGRADED);
    assertThat(errorNs()).isBetween(42_000L, 45_000L);
    pass(5);
    assertThat(payload.tag().quality()).isEqualTo(PayloadQuality.GOOD);
    assertThat(errorNs()).isBetween(-2_000L, 2_000L);
  }

  @Test
  void labelsGoOnWhenABusFailsForGood() {
    busAHasFailed = true;
    pass(60);
    assertThat(payload.tag().quality()).isEqualTo(PayloadQuality.GOOD);
  }
}
