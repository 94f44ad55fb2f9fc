# yaml-language-server: $schema=../docs/mission.schema.json
#
# A spacecraft with no GPS, which recovers its time from the users that it gave
# it to. After "基于1553B总线的卫星星时高精度自主恢复设计" (autonomous time recovery
# over 1553B). The paper gives none of the values marked as assumed.
format: 1
name: GEO recovery

clock:
  tick: 16us                     # the paper's test rig
  drift: 0                       # the rig ran both computers from one clock source

restore:
  sources: [aocc, payload]       # assumed; both follow the CTU's time
  stores: [store_a, store_b]     # important data is kept in two terminals
  wait: 500ms                    # Td, the longest that the paper advises
  send_latency: 150us..250us     # ΔT1, assumed
  compute_latency: 300us..500us  # ΔT2, assumed
  accuracy: 1ms                  # assumed
  refresh_period: 60s            # the time is saved once a minute
  reset_time: 0s..10s            # assumed

faults:
  resets: 2                      # assumed
  lost_messages: 2               # assumed
  lost_clocks: 1                 # assumed
