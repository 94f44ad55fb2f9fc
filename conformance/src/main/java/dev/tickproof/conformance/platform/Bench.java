package dev.tickproof.conformance.platform;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.CorrectionMode;
import dev.tickproof.flight.core.Counter;
import dev.tickproof.flight.core.Oscillator;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.CtuPorts;
import dev.tickproof.flight.terminal.TerminalPorts;
import java.util.List;

/** Hardware that does nothing but show the clock reading that the spec dictates. */
final class Bench implements CtuPorts, TerminalPorts {
  private Time reading = new Time(0, 0);

  void read(Time time) {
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
  public void keep(List<Integer> bytes) {}

  @Override
  public void show(CorrectionMode mode, boolean lockedOut) {}

  @Override
  public void count(Counter counter) {}

  @Override
  public void useOscillator(Oscillator oscillator) {}

  @Override
  public void countRefusal() {}

  @Override
  public void scheduleCompute() {}

  @Override
  public void respond(List<Integer> words) {}
}
