# yaml-language-server: $schema=../docs/mission.schema.json
#
# PTP over FC-AE-1553, from a source terminal through a switch and a bridge to
# a payload. After "航天应用载荷的高精度时间同步与共用信息分发" (payload time
# synchronisation and shared information). The paper gives none of the values
# marked as assumed.
format: 1
name: Payload network

ptp:
  period: 1ms                    # the network paper's shortest
  asymmetry: 0ns                 # as on the paper's rig
  accuracy: 1us                  # what most payloads need (§1.1)
  path_delay: 10ns               # assumed; 2 m of fibre
  turnaround: 2us                # assumed
  stamp_khz: 106250              # §2.2.5
  drift: 2.5e-7                  # assumed; fitted to the paper's errors at 1 ms and 1 s
  source_step: 2us               # assumed; the platform's pulse is good to 2 µs a second
  switch_terminals: 3            # assumed
  bus_terminals: 2               # assumed
  link_mbaud: 4250               # §1.2
  link_share: 0.8%               # what the paper allows at 1 ms (§2.2.5)
  pulse: gnss                    # the payload GNSS's, good to 30 ns (§1.4)
  collect_latency: 100us..500us  # assumed
  payloads:                      # one of each class (§1.1)
    pulsar_timer: {need: 100ns}  # assumed
    camera: {need: 1us}          # assumed
    orbit_control: {need: 1ms}   # assumed
    life_science: {need: 100ms}  # assumed

faults:
  lost_messages: 2               # assumed; frames of one hop that go wrong in a row
