#!/usr/bin/env bash
# Starts or stops a Slurm of two nodes that listens on loopback only, for the cluster tests.
# It needs Debian's slurmctld, slurmd, slurm-client and munge, and keeps all its files in DIRECTORY.
#
#   scripts/slurm.sh start DIRECTORY [FIRST_PORT]
#   export SLURM_CONF=DIRECTORY/slurm.conf
#   scripts/slurm.sh stop DIRECTORY
set -euo pipefail

action=${1:?Say start or stop.}
home=$(realpath -m "${2:?Name a directory.}")
port=${3:-26817}
nodes=(alpha beta)
export SLURM_CONF=$home/slurm.conf
export PATH=$PATH:/usr/sbin

# Polls a command for up to 30 seconds.
await() {
  for _ in $(seq 150); do
    if "$@"; then return; fi
    sleep 0.2
  done
  return 1
}

nodes_are_idle() { [ "$(sinfo --noheader --states=idle --format=%D 2>/dev/null)" = "${#nodes[@]}" ]; }
queue_is_empty() { [ -z "$(squeue --noheader 2>/dev/null)" ]; }
# A process that has ended, but that nobody has collected, has no command line.
has_ended() { ! grep -qs . "/proc/$1/cmdline"; }

# Arrays are tiny and there is no accounting, which is the least that a site may offer.
configure() {
  cat <<CONFIGURATION
ClusterName=portaltests
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$home/munge.socket

StateSaveLocation=$home/state
SlurmctldPidFile=$home/slurmctld.pid
SlurmctldLogFile=$home/slurmctld.log
SlurmdSpoolDir=$home/%n
SlurmdPidFile=$home/%n.pid
SlurmdLogFile=$home/%n.log

MaxArraySize=3
KillWait=5
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
DefMemPerCPU=100
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
CONFIGURATION
  for at in "${!nodes[@]}"; do
    echo "NodeName=${nodes[at]} NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 1 + at)) CPUs=1 RealMemory=4096"
  done
  echo "PartitionName=tests Nodes=ALL Default=YES State=UP"
}

start() {
  mkdir -p "$home/state" "${nodes[@]/#/$home/}"
  (umask 077 && head -c 128 /dev/urandom >"$home/munge.key")
  configure >"$SLURM_CONF"
  trap stop ERR
  munged --force --socket="$home/munge.socket" --key-file="$home/munge.key" \
    --pid-file="$home/munged.pid" --log-file="$home/munged.log" --seed-file="$home/munge.seed"
  slurmctld
  for node in "${nodes[@]}"; do slurmd -N "$node"; done
  await nodes_are_idle || {
    echo "Slurm's nodes did not come up. See the logs in $home." >&2
    false
  }
}

stop() {
  if [ -f "$home/slurmctld.pid" ]; then
    scancel --partition=tests || true
    await queue_is_empty || true
  fi
  for daemon in "${nodes[@]}" slurmctld munged; do
    [ -s "$home/$daemon.pid" ] || continue
    pid=$(<"$home/$daemon.pid")
    # The file may be old, and its number another program's by now.
    if grep -qsxE 'slurmd|slurmctld|munged' "/proc/$pid/comm"; then
      kill "$pid"
      await has_ended "$pid"
    fi
    rm -f "$home/$daemon.pid"
  done
}

set -o errtrace
case $action in
start | stop) "$action" ;;
*) echo "Say start or stop, not $action." >&2 && exit 2 ;;
esac
