# Frames go wrong in every way, the source changes its pulse, and the switch
# restarts. The network converges again each time.
#
#   tickproof simulate examples/payload-network.yaml --scenario examples/scenarios/network-faults.yaml --out run
format: 1
name: Network faults
duration: 10s
events:
  - {at: 1s, do: frames_fail, fault: lost, count: 2}
  - {at: 2s, do: frames_fail, fault: corrupted}
  - {at: 3s, do: frames_fail, fault: delayed, late: 200us}
  - {at: 4s, do: frames_fail, fault: duplicated, late: 1ms}
  - {at: 5s, do: pulse_switch}
  - {at: 6s, do: node_restart, node: switch}
