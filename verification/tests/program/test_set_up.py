"""What `./run` does before it builds, on systems made of stand-ins for the package managers and CMake."""
import pathlib
import shlex
import shutil
import subprocess

import pytest

SOURCE = pathlib.Path(__file__).parents[3]
CONFIGURED = 7


class System:
    def __init__(self, folder):
        self.folder = folder
        for name in ("bin", "cmake"):
            (folder / name).mkdir()
        for name in ("run", "cmake/packages.sh"):
            shutil.copy(SOURCE / name, folder / name)
        for tool in ("bash", "cat", "dirname", "env", "getconf", "grep"):
            (folder / "bin" / tool).symlink_to(shutil.which(tool))
        self.add("cmake", f'echo "prefixes: $CMAKE_PREFIX_PATH" >&2; exit {CONFIGURED}')

    def add(self, name, script=""):
        tool = self.folder / "bin" / name
        tool.write_text(f"#!/bin/sh\n{script}\n")
        tool.chmod(0o755)

    def add_apt(self, status):
        self.add("dpkg-query")
        self.add("sudo", 'exec "$@"')
        self.add("apt-get", f'echo "apt-get $*" >&2; exit {status}')

    def run(self, status=CONFIGURED, **variables):
        done = subprocess.run([self.folder / "run", "list"], capture_output=True, text=True, timeout=60,
                              env={"PATH": str(self.folder / "bin"), **variables})
        assert done.returncode == status, done.stderr
        return done.stderr


@pytest.fixture
def system(tmp_path):
    return System(tmp_path)


def commands(text):
    return [line.strip() for line in text.splitlines() if line.startswith("  ") and " install " in line]


@pytest.mark.parametrize("manager, package", [("dnf", "xtensor-devel"), ("brew", "libomp"), ("conda", "xtensor>=0.24")])
def test_the_printed_command_can_be_pasted_into_a_shell(system, manager, package):
    system.add(manager)
    (command,) = commands(system.run())
    words = list(shlex.shlex(command, posix=True, punctuation_chars=True))
    assert manager in words and package in words


def test_a_system_with_no_known_manager_is_given_every_command(system):
    assert len(commands(system.run())) == 3


def test_a_conda_environment_with_the_libraries_spares_apt(system):
    system.add_apt(status=0)
    prefix = system.folder / "environment"
    assert "apt-get install" in system.run(CONDA_PREFIX=str(prefix))
    (prefix / "include/xtensor").mkdir(parents=True)
    text = system.run(CONDA_PREFIX=str(prefix))
    assert "apt-get" not in text and f"prefixes: {prefix}" in text


def test_a_user_who_may_not_use_apt_is_given_the_conda_command(system):
    system.add_apt(status=100)
    (command,) = commands(system.run(status=1))
    assert command.startswith("conda install")


def test_another_apt_is_waited_for(system):
    system.add_apt(status=0)
    naps = system.folder / "naps"
    system.add("sleep", f"echo >> {naps}")
    system.add("apt-get", f"""case "$1 $(grep -c '' {naps} 2>&1)" in
        "update "[1-9]* | "install 3") echo "done: $1" ;;
        *) echo "E: Could not get lock /var/lib/dpkg/lock-frontend. It is held by process 7"; exit 100 ;;
    esac""")
    text = system.run()
    assert "Waiting for another apt" in text and "done: update" in text and "done: install" in text
    assert "root" not in text and "conda" not in text
