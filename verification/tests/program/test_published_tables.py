"""The coarsest meshes of three published tables, and Ripa's system as a user's file."""
import importlib.util
import json
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
FOLDER = Path(__file__).parents[3] / "reports/published-tables"
SPEC = importlib.util.spec_from_file_location("reproduce", FOLDER / "reproduce.py")
tables = importlib.util.module_from_spec(SPEC)
SPEC.loader.exec_module(tables)


@pytest.mark.parametrize("case", tables.TABLES, ids=lambda case: case.table)
def test_errors_are_near_the_published_ones(fluxlab, case):
    reference = json.loads((FOLDER / "references.json").read_text())[case.table]
    for flux, published in tables.PUBLISHED[case.table].items():
        assert tables.error_of(fluxlab.path, case, flux, reference) == pytest.approx(published[0], rel=0.2)


@pytest.mark.parametrize("variables, discharge", [("characteristic", 0), ("equilibrium", 0.5)])
def test_ripas_system_keeps_its_steady_states(fluxlab, variables, discharge):
    """The bed is the one under which this depth has the energy u²/2 + b(h + Z) = 6."""
    Path("steady.toml").write_text(f"""equation = "ripa"\nt_end = 0.5\ncells = [40]\ndomain.x = [-1, 1]
        bed = "(6 - ({discharge}/depth)^2/2)/3 - depth"\nconstants.depth = "1 - max(0, 0.3 - 2*x^2)"
        boundary = {{left = {{h_u = {discharge}, b = 3}}, right = {{h = 1}}}}
        initial = {{h = "depth", u = "{discharge}/depth", b = 3}}""")
    fluxlab(f"solve steady.toml --variables {variables} --sampling centres --no-plot --out run --with",
            tables.RIPA / "ripa.cpp")
    for row in fluxlab.table("run/final.csv"):
        assert float(row["h"]) == pytest.approx(1 - max(0, 0.3 - 2 * float(row["x"]) ** 2), abs=1e-13)
        assert float(row["h"]) * float(row["u"]) == pytest.approx(discharge, abs=1e-13)
