# The ground takes over from GPS and lets the clock drift. From its series of
# measurements it then works out a central and a uniform command.
#
#   tickproof simulate examples/hxmt.yaml --scenario examples/scenarios/ground-correction.yaml --out run
format: 1
name: Ground correction
duration: 12h
network_time: 10s
events:
  - {at: 30min, do: autonomous, enabled: false}
  - {at: 6h, do: ground_correction}
