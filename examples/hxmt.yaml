# yaml-language-server: $schema=../docs/mission.schema.json
#
# The Hard X-ray Modulation Telescope, after "HXMT卫星时间同步系统设计"
# (design of the HXMT time synchronisation system). The paper gives none of the
# values marked as assumed.
format: 1
name: HXMT

clock:
  tick: 25us                     # the 40 kHz signal
  drift: 5e-7                    # the accuracy of the stable unit

restore:
  sources: [aocc, gps]           # §2: the attitude and orbit computer, then GPS
  wait: 1s                       # Td, §2
  send_latency: 150us..250us     # ΔT1, assumed
  compute_latency: 300us..500us  # ΔT2, assumed
  accuracy: 1ms                  # assumed
  refresh_period: 60s            # the AOCC is sent the time once a minute
  reset_time: 0s..10s            # assumed

correction:
  period: 60s                    # HXMT §3.1.1
  period_tolerance: 1s
  threshold: 20ms                # autonomous correction applies only less
  accuracy: 1ms                  # HXMT §6.2
  central_accuracy: 5ms          # HXMT §3.2.1
  ground_error: 1ms              # assumed
  command_delay: 60s             # assumed

distribution:
  period: 1s                     # HXMT §4
  period_tolerance: 125ms
  latency: 123us                 # 41 µs in software and 82 µs on the bus
  accuracy: 50us                 # assumed
  backup_drift: 2e-5             # assumed

pps:
  label_latency: 0ms..500ms      # HXMT §5
  max_outage: 20min              # HXMT §6.1
  calibration_window: 600s       # assumed
  accuracy: 10us                 # HXMT §6.1
  stability: 5e-9                # the stable unit, over a day
  offer_delay: 0ms..125ms        # HXMT §5.1
  poll_period: 125ms
  bus_wait: 5ms                  # assumed

faults:
  resets: 2                      # assumed
  lost_messages: 2               # assumed
  lost_clocks: 1                 # assumed
