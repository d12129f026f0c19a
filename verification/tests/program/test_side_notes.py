from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
CHANNEL = """equation = "shallow-water"\ng = 1\nt_end = 0.5\ncells = [40]\ndomain.x = [0, 1]
boundary = {left = {h_u = "0.1*t"}, right = {h_u = 5}}\ninitial = {h = 1, u = 0}"""


def test_the_user_is_told_of_partial_sides_and_a_restart_keeps_bytes_and_counts(fluxlab):
    Path("channel.toml").write_text(CHANNEL)
    whole = fluxlab("solve channel.toml --no-plot --snapshots 0.25 --out whole")
    assert "left gives only h_u" in whole.stdout
    assert "the right side asked for more outflow" in whole.stdout + whole.stderr
    assert list(fluxlab.record("whole")["sides"]) == ["right"]
    fluxlab("solve channel.toml --no-plot --t-end 0.25 --out halves")
    fluxlab("resume halves --t-end 0.5")
    assert fluxlab.record("halves")["sides"] == fluxlab.record("whole")["sides"]
    assert fluxlab.final("halves") == fluxlab.final("whole")
