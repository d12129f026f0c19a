"""`verify` on users' files."""
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
SCHEMES = """
#include <fluxlab/extend.hpp>
using namespace fluxlab;

// Roe's flux for water, with no entropy fix.
struct Unfixed {
  template <class T>
  Vec<T, 2> operator()(const ShallowWater<1>& eq, const Face<ShallowWater<1>, T>& face) const {
    const auto roe = eq.roe_average(face.left, face.right);
    const auto strengths = roe.basis.to_waves(face.jump());
    const auto damping = generate<2>([&](int k) { return abs(roe.speeds[k]) * strengths[k]; });
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - roe.basis.from_waves(damping));
  }
};

void mine(Registry& registry) {
  add_flux<Unfixed>(registry, {.name = "silent", .promises = {.odd_even = true}});
  add_flux<Unfixed>(registry, {.name = "boastful", .promises = {.entropy = true}});
  add_flux<Unfixed>(registry, {.name = "frank", .intended_misses = {"entropy", "sonic-fix"}});
  add_flux<Unfixed>(registry, {.name = "misspelt", .intended_misses = {"entrpy"}});
}
"""


def verdicts(fluxlab):
    return {row["scheme"]: row["verdict"] for row in fluxlab.table("study/verdicts.csv")}


def test_the_verdict_sets_the_exit_status_and_comes_first_and_last(fluxlab):
    Path("mine.cpp").write_text(SCHEMES)
    verify = "verify --with mine.cpp --out study --schemes"
    lines = fluxlab(verify, "silent").stdout.splitlines()
    assert lines[-1] == "silent: suspect (sonic-fix, entropy)" and len(lines) <= 24
    assert any("not tested" in line and "odd-even" in line for line in lines)
    assert any(line.startswith("  Bad at: ") and "sonic points" in line for line in lines)
    assert fluxlab.report().index("suspect") < fluxlab.report().index("consistency")
    assert verdicts(fluxlab) == {"silent": "suspect"}
    assert "sonic-fix" in fluxlab(verify, "silent", "--strict", "--checks", "faces", status=1).stdout

    run = fluxlab(verify, "boastful,frank", status=1)
    assert verdicts(fluxlab) == {"boastful": "wrong", "frank": "sound"}
    assert "1. entropy: FAILS its own promise" in run.stdout and "as intended: sonic-fix, entropy" in run.stdout
    assert "did you mean 'entropy'" in fluxlab(verify, "misspelt", status=2).stderr


def test_skipped_checks_are_named(fluxlab):
    run = fluxlab("verify --schemes hlld --checks faces,entropy --table --out study")
    assert "checks were skipped" in run.stdout and "shock-tubes" in run.stdout.split("skipped, and")[1]
    assert fluxlab.results(check="order")[0]["holds"] == "" and fluxlab.results(check="entropy")[0]["holds"] == "true"
    assert "did you mean 'mirror'" in fluxlab("verify --checks miror", status=2).stderr


def test_a_copy_from_show_promises_nothing(fluxlab):
    for name in ["roe", "lcd-robust", "superbee"]:
        source = fluxlab("show", name).stdout
        assert "The original" in source and ".entropy = true" not in source and ".tvd = true" not in source
