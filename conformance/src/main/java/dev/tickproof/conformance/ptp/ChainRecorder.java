package dev.tickproof.conformance.ptp;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.trace.RecordedRun;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.network.NetworkEvent;
import dev.tickproof.simulator.network.NetworkLayout;
import dev.tickproof.simulator.network.NetworkSoftware;
import dev.tickproof.simulator.network.NetworkTap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes down each step of a network's chain as TracePtp.tla reads it. One serves one run. */
public final class ChainRecorder implements NetworkTap {
  private final CallLog log = new CallLog();
  private final List<TlaValue> steps = new ArrayList<>();
  private final UnaryOperator<NetworkSoftware> software;
  private @Nullable Timeline timeline;
  private @Nullable NetworkLayout layout;

  public ChainRecorder() {
    this(UnaryOperator.identity());
  }

  /** Records other software in place of the flight nodes. */
  public ChainRecorder(UnaryOperator<NetworkSoftware> software) {
    this.software = software;
  }

  /** The run so far. It is whole once the network has ended. */
  public RecordedRun run(long seed) {
    return new RecordedRun(seed, steps);
  }

  @Override
  public NetworkSoftware wrap(NetworkSoftware flight) {
    NetworkSoftware recorded = software.apply(flight);
    return (node, twoStep, sequence, ports) ->
        new NodeTap(recorded, node, twoStep, sequence, ports, log);
  }

  @Override
  public void began(Timeline newTimeline, NetworkLayout newLayout) {
    timeline = newTimeline;
    layout = newLayout;
    add(
        dated("begin")
            .with("last", newLayout.nodes())
            .with("downstreamNs", newLayout.downstreamNs()));
  }

  @Override
  public void ended() {
    add(dated("end"));
  }

  @Override
  public void saw(NetworkEvent event) {
    int node = event.node();
    if (event instanceof NetworkEvent.FrameEnded ended) {
      add(
          step("frame", node, ended.at())
              .with(
                  "header",
                  TlaValue.seq(PtpValues.words(ended.flight().frame()).asList().subList(0, 3)))
              .with("sent", SpecValues.nanos(ended.flight().sentNs()))
              .with("stray", ended.flight().stray())
              .with("fate", SpecValues.of(ended.passage().fate()))
              .with("until", SpecValues.nanos(nowNs() + ended.passage().lateNs())));
    } else if (event instanceof NetworkEvent.PeriodEnded ended) {
      add(step("period", node, ended.at()));
    } else if (event instanceof NetworkEvent.TurnedAround turned) {
      add(step("turnaround", node, turned.at()));
    } else if (event instanceof NetworkEvent.SourceSet set) {
      add(step("clockSet", node, set.at()));
    } else if (event instanceof NetworkEvent.NodeCrashed) {
      add(dated("crash").with("node", node));
    } else if (event instanceof NetworkEvent.NodeBooted booted) {
      add(
          dated("boot")
              .with("node", node)
              .with("tickAt", SpecValues.nanos(booted.firstTickNs()))
              .with("twoStep", Objects.requireNonNull(layout).twoStep())
              .with("sequence", Objects.requireNonNull(layout).firstSequence()));
    }
  }

  private RecordBuilder step(String event, int node, NetworkEvent.Moment moment) {
    RecordBuilder at =
        TlaValue.record()
            .with("now", SpecValues.nanos(nowNs()))
            .with("error", SpecValues.nanos(moment.errorNs()))
            .with("lag", moment.lagNs());
    return CallLog.event(event).with("node", node).with("at", at.build());
  }

  private RecordBuilder dated(String event) {
    return CallLog.event(event).with("now", SpecValues.nanos(nowNs()));
  }

  private void add(RecordBuilder step) {
    steps.add(step.with("calls", TlaValue.seq(log.drain())).build());
  }

  private long nowNs() {
    return Objects.requireNonNull(timeline).nowNs();
  }
}
