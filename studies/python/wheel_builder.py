"""The build backend for `pip install .`. It needs only CMake, so that it also works where pip can download nothing."""
from __future__ import annotations

import base64
import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"


def cmake(*words: object) -> None:
    subprocess.run(["cmake", *map(str, words)], check=True)


def install_into(package: Path) -> None:
    """Goes on from the build that `./run` has made, if there is one."""
    generator = ["-G", "Ninja"] if shutil.which("ninja") and not (BUILD / "CMakeCache.txt").exists() else []
    cmake("-S", ROOT, "-B", BUILD, *generator, "-DFLUXLAB_PYTHON_MODULE=ON",
          f"-DFLUXLAB_PYTHON:FILEPATH={sys.executable}")
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    cmake("--build", BUILD, "--parallel", cores, "--target", "python_module")
    cmake("--install", BUILD, "--prefix", package)
    cmake("--install", BUILD, "--prefix", package, "--component", "python")


def describe(folder: Path, version: str, tag: str) -> None:
    folder.mkdir()
    (folder / "METADATA").write_text(f"Metadata-Version: 2.1\nName: fluxlab\nVersion: {version}\n"
                                     "Summary: Verification and benchmarking of shock-capturing schemes\n"
                                     "Requires-Python: >=3.9\nRequires-Dist: numpy>=1.21\n")
    (folder / "WHEEL").write_text(f"Wheel-Version: 1.0\nGenerator: fluxlab\nRoot-Is-Purelib: false\nTag: {tag}\n")
    (folder / "entry_points.txt").write_text("[console_scripts]\nfluxlab = fluxlab._program:main\n")


def record_of(file: Path, name: str) -> str:
    content = file.read_bytes()
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    version = re.findall(r"project\(fluxlab VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    name, information = f"fluxlab-{version}-{tag}.whl", f"fluxlab-{version}.dist-info"
    with tempfile.TemporaryDirectory() as scratch:
        install_into(Path(scratch, "fluxlab"))
        describe(Path(scratch, information), version, tag)
        files = {file: str(file.relative_to(scratch)) for file in sorted(Path(scratch).rglob("*")) if file.is_file()}
        with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as wheel:
            for file, place in files.items():
                wheel.write(file, place)
            wheel.writestr(f"{information}/RECORD", "".join(map(record_of, files, files.values()))
                           + f"{information}/RECORD,,\n")
    return name
