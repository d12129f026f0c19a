"""Runs the built program, as a user would, in a folder of the test's own."""
import csv
import json
import os
import pathlib
import shutil
import subprocess
import time

import pytest


class Program:
    path = os.environ["FLUXLAB"]

    def __init__(self, launcher=()):
        self.launcher = list(launcher)

    def command(self, words, more):
        return [*self.launcher, self.path, *words.split(), *map(str, more)]

    def __call__(self, words, *more, status=0, **options):
        """`words` is split at spaces; each of `more` is one argument."""
        done = subprocess.run(self.command(words, more), capture_output=True, text=True, timeout=300, **options)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def start(self, words, until):
        """Starts a run, and returns once `until` is true."""
        process = subprocess.Popen(self.command(words, ()), stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        while not until():
            assert process.poll() is None, process.communicate()
            time.sleep(0.002)
        return process

    @staticmethod
    def record(folder):
        return json.loads(pathlib.Path(folder, "run.json").read_text())

    @staticmethod
    def table(path):
        with open(path, newline="", encoding="utf-8") as file:
            rows = csv.DictReader(file)
            assert len(set(rows.fieldnames)) == len(rows.fieldnames), rows.fieldnames
            return list(rows)

    def results(self, **wanted):
        """The matching rows of the study that ran with `--out study`."""
        return [row for row in self.table("study/results.csv") if wanted.items() <= row.items()]

    @staticmethod
    def report():
        return pathlib.Path("study/report.md").read_text()

    @staticmethod
    def final(folder):
        return pathlib.Path(folder, "final.h5").read_bytes()


@pytest.fixture
def fluxlab(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Program()


@pytest.fixture
def unpainted(monkeypatch):
    """For suites that look at numbers. Gnuplot still runs each script, but paints no figure."""
    monkeypatch.setenv("PAINTING_GNUPLOT", shutil.which("gnuplot"))
    monkeypatch.setenv("PATH", str(pathlib.Path(__file__).parent / "unpainted"), prepend=os.pathsep)
