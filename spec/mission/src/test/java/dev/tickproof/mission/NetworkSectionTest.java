package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkSectionTest {
  private static final String HEAD = "format: 1\nname: n\nptp:\n  period: 1ms\n";

  @ParameterizedTest
  @CsvSource({
    "100ns, DIRECT_PULSE",
    "101ns, NETWORK_GNSS",
    "1us, NETWORK_GNSS",
    "1001ns, NETWORK_PLATFORM",
    "10ms, NETWORK_PLATFORM",
    "10000001ns, FORWARDED_CODE"
  })
  void aNeedOnABoundaryTakesTheBetterMethod(String need, TimingMethod method)
      throws MissionException {
    PtpSpec ptp = Missions.read(HEAD + "  payloads: {a: {need: " + need + "}}").ptp().orElseThrow();

    assertThat(ptp.payloads()).extracting(NetworkPayload::method).containsExactly(method);
  }

  @Test
  void aShareIsReadInPercent() throws MissionException {
    assertThat(
            Missions.read(HEAD + "  link_share: 0.0016%").ptp().orElseThrow().network().sharePpb())
        .isEqualTo(16_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "link_share: 0.008 | cannot be read",
        "link_share: 100.1% | out of limits",
        "payloads: {a: {method: direct_pulse}} | has no need",
        "payloads: {a/b: {need: 1ms}} | is not a name"
      })
  void aMistakeIsNamed(String line, String words) {
    assertThat(Missions.problems(HEAD + "  " + line)).singleElement().asString().contains(words);
  }
}
