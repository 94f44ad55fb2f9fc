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

faults:
  lost_messages: 2               # assumed; frames of one hop that go wrong in a row
