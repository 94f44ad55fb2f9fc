package dev.tickproof.conformance.restore;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.CtuPorts;
import dev.tickproof.flight.terminal.TerminalPorts;
import java.util.List;

/** Hardware that does nothing but show the clock reading that the spec dictates. */
final class Bench implements CtuPorts, TerminalPorts {
  private Time reading = new Time(0, 0);

  void show(Time time) {
    reading = time;
  }

  @Override
  public Time clock() {
    return reading;
  }

  @Override
  public void setClock(Time time) {}

  @Override
  public void stepClock(Time by) {}

  @Override
  public void arm(Timer timer, long ticks) {}

  @Override
  public void cancel(Timer timer) {}

  @Override
  public void transmit(Bus bus, List<Integer> words) {}

  @Override
  public void report(TimeStatus status) {}

  @Override
  public void scheduleCompute() {}

  @Override
  public void respond(List<Integer> words) {}
}
