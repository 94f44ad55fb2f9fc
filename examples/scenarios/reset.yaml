# The CTU resets twice. The first time it recovers from the AOCC. The second
# time the AOCC has lost its own time and says so, and GPS is asked.
#
#   tickproof simulate examples/spacecraft.yaml --scenario examples/scenarios/reset.yaml --out run
format: 1
name: Reset and recovery
duration: 10min
network_time: 10s
events:
  - {at: 150s, do: reset}
  - {at: 385s, do: loses_time, terminal: aocc}
  - {at: 400s, do: reset}
