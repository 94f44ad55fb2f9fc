# GPS is out while the CTU runs on its backup oscillator. The clock drifts past
# the 20 ms threshold, so autonomous correction is locked out when GPS returns,
# until the ground forces a correction.
#
#   tickproof simulate examples/hxmt.yaml --scenario examples/scenarios/gps-outage.yaml --out run
format: 1
name: GPS outage, lockout and forced correction
duration: 1h
seed: 3                          # the backup oscillator's rate is drawn, and must be a poor one
network_time: 10s
events:
  - {at: 15min, do: signal_fails, for: 22min}
  - {at: 16min, do: gps_outage, for: 20min}
  - {at: 45min, do: force}
