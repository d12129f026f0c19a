"""The program under the limits that a scheduler or a container sets."""
import os
import resource
import subprocess

import pytest

RUN = "solve implosion --cells 128 --t-end 0.001 --no-plot --out run"
CPUS = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []


def environment(**variables):
    return {name: value for name, value in os.environ.items() if not name.startswith(("OMP_", "SLURM_"))} | variables


@pytest.mark.parametrize("variables, options, threads", [
    ({"OMP_NUM_THREADS": "3"}, "", 3),
    ({"OMP_NUM_THREADS": "3", "OMP_THREAD_LIMIT": "2"}, "", 2),
    ({"OMP_THREAD_LIMIT": "1"}, "", 1),
    ({"OMP_THREAD_LIMIT": "2"}, "--threads 4", 2),
    ({"SLURM_CPUS_PER_TASK": "1"}, "", 1),
    ({"SLURM_CPUS_PER_TASK": "1"}, "--threads 3", 3),
    ({"OMP_PROC_BIND": "spread"}, "--threads 3", 3),
])
def test_the_threads_follow_the_environment(fluxlab, variables, options, threads):
    fluxlab(f"{RUN} {options}", env=environment(**variables))
    assert fluxlab.record("run")["threads"] == threads


@pytest.mark.skipif(not CPUS, reason="no affinity masks here")
def test_the_threads_follow_the_affinity_mask(fluxlab):
    fluxlab(RUN, env=environment(), preexec_fn=lambda: os.sched_setaffinity(0, CPUS[:1]))
    assert fluxlab.record("run")["threads"] == 1


def test_a_mesh_beyond_the_jobs_memory_is_refused(fluxlab):
    refusal = fluxlab("solve implosion --cells 2000", env=environment(SLURM_MEM_PER_NODE="100"), status=2)
    assert "the Slurm job has 0.105 GB" in refusal.stderr


def test_a_lone_srun_gives_its_memory_as_a_resource_limit(fluxlab):
    def limit():
        resource.setrlimit(resource.RLIMIT_RSS, (10**7, 10**7))

    run = "solve implosion --cells 600 --t-end 0.0001 --no-plot"
    refusal = fluxlab(run, env=environment(SLURM_JOB_ID="7"), preexec_fn=limit, status=2)
    assert "the Slurm job has 0.01 GB" in refusal.stderr
    fluxlab(run, env=environment(), preexec_fn=limit)


def test_the_tasks_of_a_plain_srun_run_only_in_folders_of_their_own(fluxlab):
    folders = ["shared", "shared", "left", "right"]
    tasks = [subprocess.Popen(fluxlab.command("solve sod --no-plot --out", [folder]), stderr=subprocess.PIPE, text=True,
                              env=environment(SLURM_PROCID=str(task), SLURM_STEP_NUM_TASKS="4"))
             for task, folder in enumerate(folders)]
    messages = [task.communicate()[1] for task in tasks]
    assert [task.returncode for task in tasks] == [2, 2, 0, 0]
    assert all("srun started 4 tasks without MPI" in message for message in messages)
    assert "several would write in shared" in messages[0] and os.listdir("shared") == []
    alone = fluxlab("solve sod --no-plot --out alone",
                    env=environment(SLURM_PROCID="1", SLURM_STEP_NUM_TASKS="4", FLUXLAB_ALONE="1"))
    assert "srun" not in alone.stderr
    assert fluxlab.final("left") == fluxlab.final("right") == fluxlab.final("alone")
