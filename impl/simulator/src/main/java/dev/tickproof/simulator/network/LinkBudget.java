package dev.tickproof.simulator.network;

import dev.tickproof.flight.ptp.FrameCodec;
import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** What frames take of a link, and the most that sync traffic can (PTP-6). */
public final class LinkBudget {
  /** A share is a mean over this many periods. */
  public static final int WINDOW_PERIODS = 20;

  /** FC-2: start, header, CRC and end of a frame, and the six idle words after it. */
  private static final int FRAMING_BYTES = 4 + 24 + 4 + 4 + 24;

  private static final int BITS_A_BYTE = 10;
  private static final long BILLION = 1_000_000_000L;

  private final PtpSpec ptp;
  private final int lostMessages;
  private final boolean freshStarts;

  public LinkBudget(Mission mission) {
    this.ptp = mission.ptp().orElseThrow();
    this.lostMessages = mission.faults().lostMessages();
    this.freshStarts = mission.guarded(Guard.VOID_ROUND_ON_STEP);
  }

  /** Of a frame with this content, padded to whole words. */
  public long frameNs(int bytes) {
    long bits = (long) BITS_A_BYTE * (FRAMING_BYTES + (bytes + 3) / 4 * 4);
    return (bits * 1000 + ptp.network().linkMbaud() - 1) / ptp.network().linkMbaud();
  }

  /** How much of each period sync frames may take, in either direction. */
  public long allowedNs() {
    long periodNs = ptp.period().toNanos();
    long sharePpb = ptp.network().sharePpb();
    return periodNs / BILLION * sharePpb + periodNs % BILLION * sharePpb / BILLION;
  }

  /** What so many sync frames in a window take of each period. */
  long eachPeriodNs(long frames) {
    return (frames * frameNs(FrameCodec.FRAME_BYTES) + WINDOW_PERIODS - 1) / WINDOW_PERIODS;
  }

  /**
   * The most on one slave's hop. A master sends a Sync each period and one for each of its own
   * corrections. Each draws one Delay_Resp, and with its copy two Delay_Req. Without that guard
   * there are no fresh starts, but every Delay_Req and every copy of one is answered.
   */
  public long worstNs(int hops) {
    long framesEachPeriod = freshStarts ? 2L * hops : Math.min(5, 2 + lostMessages);
    // Rounds and stray frames reach into the window from before it.
    return eachPeriodNs(framesEachPeriod * (WINDOW_PERIODS + 2 + lostMessages));
  }

  public long worstOnTheBusNs() {
    return ptp.network().busTerminals() * worstNs(PtpBounds.HOPS);
  }

  /** Such as "0.0546 %", rounded up to three digits. */
  public String asShare(long eachPeriodNs) {
    return BigDecimal.valueOf(eachPeriodNs)
            .movePointRight(2)
            .divide(
                BigDecimal.valueOf(ptp.period().toNanos()),
                new MathContext(3, RoundingMode.CEILING))
            .stripTrailingZeros()
            .toPlainString()
        + " %";
  }
}
