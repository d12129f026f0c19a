"""Has CMake build the Python module, and install the whole program beside it."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
BUILD = ROOT / "build"


def cmake(*words: object) -> None:
    subprocess.run(["cmake", *map(str, words)], check=True)


class BuildWithCMake(build_ext):
    def run(self) -> None:
        """Goes on from the build that `./run` has made, if there is one."""
        package = Path(self.get_ext_fullpath("fluxlab._core")).resolve().parent
        generator = ["-G", "Ninja"] if shutil.which("ninja") and not (BUILD / "CMakeCache.txt").exists() else []
        cmake("-S", ROOT, "-B", BUILD, *generator, "-DFLUXLAB_PYTHON_MODULE=ON",
              f"-DFLUXLAB_PYTHON:FILEPATH={sys.executable}")
        cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
        cmake("--build", BUILD, "--parallel", cores, "--target", "python_module")
        cmake("--install", BUILD, "--prefix", package)
        cmake("--install", BUILD, "--prefix", package, "--component", "python")


setup(version=re.findall(r"project\(fluxlab VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("fluxlab._core", sources=[])],
      cmdclass={"build_ext": BuildWithCMake})
