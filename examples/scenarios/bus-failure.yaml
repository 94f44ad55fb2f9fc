# Bus A fails, and the backup CTU takes over while it is down. Later two
# messages are lost during another restore.
#
#   tickproof simulate examples/spacecraft.yaml --scenario examples/scenarios/bus-failure.yaml --out run
format: 1
name: Bus failure and switchover
duration: 15min
network_time: 10s
events:
  - {at: 3min, do: bus_fails, bus: a, for: 4min}
  - {at: 5min, do: switchover}
  - {at: 10min, do: reset}
  - {at: 10min, do: messages_fail, fault: lost, count: 2}
