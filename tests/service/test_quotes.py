"""A project's quote. tests/program/test_quote.py checks the prices themselves."""

import base64
import json

from support import run

from shop import add_sheets, new_order, plate


def test_a_quote_agrees_with_the_command_lines_and_touches_no_stock(server):
    add_sheets(server, quantity=1, cost=30)
    add_sheets(server, 300, 300, is_remnant=True)
    order = new_order(server, "A", plate(), quantity=4)
    before = server.get("ledger")
    asked = {"sets": [1, 10], "hourly_rate": 90, "setup": 15, "options": {"machine": "fanuc-laser", "effort": 0}}
    quote = server.post(f"projects/{order}/quote", **asked)
    flags = "--sheet 600x400::30 --machine fanuc-laser --material steel --thickness 3 --rotations 4 --effort 0"
    own = run("quote", "plate.dxf:4", *flags.split(), "--sets", "1,10", "--hourly-rate", 90, "--setup", 15, "--json")
    assert quote["lots"] == json.loads(own.stdout)["lots"]
    assert (quote["customer"], quote["lots"][1]["sheets"] > 1, server.get("ledger")) == ("A Ltd", True, before)
    assert base64.b64decode(quote["pdf"]).startswith(b"%PDF")
    assert len(quote["csv"].splitlines()) == 3
    misspelt = server.post(f"projects/{order}/quote", **asked, prices_per_kg={"stel": 4})
    assert [each["code"] for each in misspelt["diagnostics"]] == ["material_not_in_quote"]
    assert "needs a machine" in server.post(f"projects/{order}/quote", 400)["detail"]
