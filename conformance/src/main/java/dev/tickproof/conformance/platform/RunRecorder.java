package dev.tickproof.conformance.platform;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.flight.ctu.CtuPorts;
import dev.tickproof.flight.terminal.TerminalPorts;
import dev.tickproof.flight.terminal.TimeSource;
import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.platform.Happening;
import dev.tickproof.simulator.platform.Nodes;
import dev.tickproof.simulator.platform.Observer;
import dev.tickproof.simulator.platform.Platform;
import dev.tickproof.simulator.platform.Schedule;
import dev.tickproof.simulator.platform.ScheduledRun;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Taps the platform's nodes, and writes down each step as TracePlatform.tla reads it. */
public final class RunRecorder implements Observer, Nodes {
  private static final long LARGEST_ERROR_NS = Duration.ofSeconds(1 << 30).toNanos();

  private final CallLog log = new CallLog();
  private final List<TlaValue> steps = new ArrayList<>();
  private final Nodes nodes;
  private final long longestFreeRunNs;
  private long lastNs;
  private boolean withinAssumptions = true;

  /** The run starts at this date. */
  public RunRecorder(Mission mission, Duration start, Nodes nodes) {
    this.nodes = nodes;
    this.lastNs = start.toNanos();
    this.longestFreeRunNs = Platform.longestFreeRun(mission).toNanos();
  }

  static List<TlaValue> record(Mission mission, Schedule schedule, Nodes nodes) {
    RunRecorder recorder = new RunRecorder(mission, schedule.start(), nodes);
    ScheduledRun.run(mission, schedule, recorder, recorder);
    return recorder.steps();
  }

  public List<TlaValue> steps() {
    return List.copyOf(steps);
  }

  @Override
  public Ctu ctu(CtuPorts ports) {
    return new CtuTap(nodes, ports, log);
  }

  @Override
  public TimeSource source(int address, TerminalPorts ports) {
    return new SourceTap(nodes, address, ports, log);
  }

  @Override
  public void saw(long nowNs, long ctuErrorNs, Happening happening) {
    // The spec says nothing of a source that has missed more updates than the mission allows.
    if (happening instanceof Happening.Computed computed
        && (computed.freeRunNs() > longestFreeRunNs
            || Math.abs(computed.errorNs()) > LARGEST_ERROR_NS)) {
      withinAssumptions = false;
    }
    // A clock that is 34 years off comes near the end of TLC's integers. The calls up to here show
    // what went wrong.
    if (Math.abs(ctuErrorNs) > LARGEST_ERROR_NS) {
      withinAssumptions = false;
    }
    if (!withinAssumptions) {
      return;
    }
    TlaValue at =
        TlaValue.record()
            .with("elapsed", SpecValues.nanos(nowNs - lastNs))
            .with("now", SpecValues.nanos(nowNs))
            .with("error", SpecValues.nanos(ctuErrorNs))
            .build();
    lastNs = nowNs;
    steps.add(describe(happening).with("at", at).with("calls", TlaValue.seq(log.drain())).build());
  }

  private static RecordBuilder describe(Happening happening) {
    if (happening instanceof Happening.Expired expired) {
      return CallLog.event(SpecValues.of(expired.timer()).asString());
    }
    if (happening instanceof Happening.MessageEnded ended) {
      return CallLog.event("message")
          .with("fate", SpecValues.of(ended.fate()))
          .with("saved", SpecValues.words(dataRead(ended)));
    }
    if (happening instanceof Happening.Computed computed) {
      return CallLog.event("compute")
          .with("address", computed.address())
          .with("error", SpecValues.nanos(computed.errorNs()))
          .with("ghost", SpecValues.nanos(computed.ghostNs()));
    }
    if (happening instanceof Happening.Validity validity) {
      return CallLog.event(validity.hasTime() ? "regainTime" : "loseTime")
          .with("address", validity.address());
    }
    if (happening instanceof Happening.Commanded commanded) {
      return CallLog.event("telecommand").with("bytes", SpecValues.words(commanded.bytes()));
    }
    if (happening instanceof Happening.SignalChanged) {
      return CallLog.event("signal");
    }
    if (happening instanceof Happening.Booted) {
      return CallLog.event("boot");
    }
    return CallLog.event(happening instanceof Happening.WentDown ? "reset" : "end");
  }

  /** What a store held, as far as the CTU saw. A word that corruption took stands as 0. */
  private static List<Integer> dataRead(Happening.MessageEnded ended) {
    List<Integer> data = new ArrayList<>(ended.response().stream().skip(1).toList());
    if (ended.fate() == Fate.CORRUPTED) {
      data.add(0);
    }
    return data;
  }
}
