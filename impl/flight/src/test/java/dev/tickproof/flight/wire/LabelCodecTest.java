package dev.tickproof.flight.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.flight.core.PulseLabel;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class LabelCodecTest {
  @Test
  void aBroadcastIsItsCommandWordTheFlagAndATimeCode() {
    assertThat(LabelCodec.encode(LabelCodec.BROADCAST.encode(), new PulseLabel(true, 305_419_896)))
        .containsExactly(0xF924, 0x0000, 0x0000, 0x5678, 0x1234);
    assertThat(LabelCodec.encode(0, new PulseLabel(false, 0)).get(1)).isEqualTo(0xFFFF);
    assertThat(LabelCodec.poll(2).encode()).isEqualTo(0x1410);
    assertThat(LabelCodec.fetch(2).encode()).isEqualTo(0x1504);
  }

  @Property(seed = "1")
  void labelsRoundTrip(@ForAll boolean valid, @ForAll @LongRange(max = 0xFFFF_FFFFL) long second) {
    PulseLabel label = new PulseLabel(valid, second);
    assertThat(LabelCodec.decode(LabelCodec.encode(0, label))).contains(label);
  }
}
