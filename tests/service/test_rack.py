"""Stock that matches the rack: reserving, cutting, remnants and the ledger."""

import re
from itertools import combinations
from pathlib import Path

import shapely
from support import Dxf, completed, parts_on

from shop import NO_SHEET, add_sheets, assert_balanced, fetched, nested_demand, new_order, plate, progress, queue_demand


def tile(name="tile", width=280, height=380):
    """Two fill a sheet."""
    return Dxf(name).box(0, 0, width, height)


def counts(server):
    return [(each["quantity"], each["reserved"]) for each in server.get("stock") if not each["is_remnant"]]


def test_nesting_reserves_and_only_cutting_takes(server):
    stock = add_sheets(server, quantity=5, heat="H-77")
    order = new_order(server, "A", tile(), quantity=3)
    sheets = nested_demand(server)
    assert [(each["state"], each["stock_code"], each["heat"]) for each in sheets] == [("waiting", "S1", "H-77")] * 2
    assert (len(server.get("stock")), counts(server), progress(server, order)) == (1, [(5, 2)], (0, 3, 0))
    assert "reserved for 2" in server.ask("DELETE", f"stock/{stock['id']}", 409).text
    server.ask("PATCH", f"stock/{stock['id']}", 409, json={"quantity": 1})

    full, half = sheets
    (code,) = server.post(f"sheets/{half['id']}/cut")["remnants"]
    (remnant,) = server.get(f"stock?code={code.lower()}")
    assert (remnant["heat"], remnant["height"], round(remnant["width"])) == ("H-77", 400, 310)
    assert (counts(server), progress(server, order)) == ([(4, 1)], (1, 2, 0))
    assert "cut already" in server.post(f"sheets/{half['id']}/cut", 409)["detail"]

    server.post(f"jobs/{full['job_id']}/cancel")
    assert (counts(server), progress(server, order)) == ([(4, 0)], (1, 0, 2))
    server.post(f"sheets/{full['id']}/cut", 409)
    server.post(f"jobs/{full['job_id']}/cancel", 409)
    entries = server.get("ledger")[::-1]
    assert [each["kind"] for each in entries] == ["received", "reserved", "reserved", "cut", "leftover", "released"]
    assert {each["heat"] for each in entries} == {"H-77"}
    assert (entries[3]["orders"], entries[3]["sheet_index"]) == ("A", 2)
    assert_balanced(server)


def test_two_jobs_never_take_the_same_sheet(server):
    add_sheets(server, quantity=1)
    projects = [server.project(tile()) for _ in range(2)]
    first = server.finished(server.order(projects[0], **NO_SHEET, reserve=True))
    for reserve in (True, False):
        assert "inventory has no steel" in server.order(projects[1], 400, **NO_SHEET, reserve=reserve)["detail"]
    server.ask("DELETE", f"jobs/{first['id']}")
    assert server.finished(server.order(projects[1], **NO_SHEET, reserve=True))["status"] == "completed"
    assert_balanced(server)


def test_a_job_that_does_not_reserve_takes_its_stock_when_it_completes(server):
    add_sheets(server, quantity=2, heat="B2")
    order = new_order(server, "A", tile())
    job = server.finished(server.order(order, **NO_SHEET))
    assert (counts(server), server.get(f"jobs/{job['id']}/sheets")) == ([(1, 0)], [])
    assert [(each["kind"], each["heat"]) for each in server.get("ledger")[:2]] == [("leftover", "B2"), ("cut", "B2")]
    assert_balanced(server)


def test_a_small_part_leaves_most_of_a_remnant(one_server):
    add_sheets(one_server, 2500, 1250, is_remnant=True)
    project = one_server.project(Dxf("strip").box(0, 0, 2400, 100))
    one_server.finished(one_server.order(project, **NO_SHEET, allow_rotation=False))
    assert [(each["width"], each["height"]) for each in one_server.get("stock")] == [(2500, 1140)]


def test_a_remnant_has_its_true_shape_and_serves_until_nothing_is_left(one_server):
    server = one_server
    add_sheets(server, quantity=1)
    shapes = [Dxf("disc").circle(0, 0, 110), Dxf("wedge").outline((0, 0), (230, 0), (0, 170)), plate("plate", 150, 110)]
    cut = []
    while server.get("stock"):
        new_order(server, f"O{len(cut)}", shapes[min(len(cut), 2)])
        job = server.finished(queue_demand(server))
        if job["status"] == "failed":
            break
        (part,) = parts_on(fetched(server, f"jobs/{job['id']}/sheets/1/download"))
        (sheet,) = server.get("sheets")
        # The parts gather at the lower left, so each remnant has the sheet's upper right corner.
        cut.append(shapely.affinity.translate(part, 600 - sheet["width"], 400 - sheet["height"]))
        server.post(f"sheets/{sheet['id']}/cut")
    assert len(cut) >= 5
    assert all(shapely.box(0, 0, 600, 400).contains(part) for part in cut)
    assert min(a.distance(b) for a, b in combinations(cut, 2)) > 5
    assert cut[1].bounds[0] < cut[0].bounds[2], "a straight cut would have left no room beside the disc"
    assert_balanced(server)


def test_the_operator_gives_the_heat_and_may_discard_the_remnants(one_server):
    add_sheets(one_server, quantity=1)
    new_order(one_server, "A", tile())
    (sheet,) = nested_demand(one_server)
    assert one_server.post(f"sheets/{sheet['id']}/cut", heat=" 9Z ", keep_remnants=False)["remnants"] == []
    assert [(each["kind"], each["heat"]) for each in one_server.get("ledger?limit=1")] == [("cut", "9Z")]


def test_the_ledger_follows_counts_by_hand(server):
    stock = add_sheets(server)
    for count in (7, 4, None, 2):
        assert server.ask("PATCH", f"stock/{stock['id']}", json={"quantity": count}).json()["quantity"] == count
    assert_balanced(server)
    server.ask("PATCH", f"stock/{stock['id']}", json={"heat": "H1"})
    server.ask("DELETE", f"stock/{stock['id']}")
    assert [each["quantity"] for each in server.get("ledger?code=S1")[::-1]] == [0, 7, -3, -4, 2, 0, -2]
    assert add_sheets(server)["code"] != "S1"


def test_stock_may_have_a_blank_material(one_server):
    """The first release took it."""
    stock = one_server.post("stock", material=" ", thickness=3, width=500, height=400, quantity=2)
    assert (stock["material"], stock["quantity"]) == ("", 2)


def test_a_label_can_be_scanned(one_server):
    stock = add_sheets(one_server, 609.6, 304.8, is_remnant=True, heat="H-77")
    Path("label.pdf").write_bytes(one_server.ask("GET", f"stock/{stock['id']}/label?units=in").content)
    completed("pdftoppm", "-r", 200, "-png", "-singlefile", "label.pdf", "label")
    assert completed("zbarimg", "--quiet", "--nodbus", "label.png").stdout == "QR-Code:R1\n"
    text = completed("pdftotext", "label.pdf", "-").stdout
    assert "24 × 12 in" in text
    assert "Heat H-77" in text
    assert "<svg" in one_server.ask("GET", f"stock/{stock['id']}/picture").text


def test_stock_that_is_too_large_or_too_small_is_passed_over(server):
    add_sheets(server, 1.22, 2.44)
    add_sheets(server, 4000, 2000)
    add_sheets(server, 2000, 500, is_remnant=True)
    new_order(server, "A", tile())
    options = {"machine": "fanuc-laser", "effort": 0}
    assert "fits the bed, which is 1550 mm in X" in queue_demand(server, 400, options=options)["detail"]
    add_sheets(server)
    assert [sheet["width"] for sheet in nested_demand(server, options=options)] == [600]


def test_a_jobs_units_and_layer_rules_do_not_reach_the_racks_remnants(one_server):
    add_sheets(one_server, quantity=1)
    new_order(one_server, "A", tile(width=100, height=100))
    one_server.post(f"sheets/{nested_demand(one_server)[0]['id']}/cut")
    new_order(one_server, "B", Dxf("inch", units=0).box(0, 0, 4, 4))
    (sheet,) = nested_demand(one_server, options={"units": "in", "layer": ["REMNANT=ignore"], "effort": 0})
    (part,) = parts_on(fetched(one_server, f"jobs/{sheet['job_id']}/sheets/1/download"))
    assert (sheet["width"], sheet["height"]) == (600, 400)
    assert part.distance(shapely.box(5, 5, 105, 105)) > 5


def test_a_sheet_of_another_heat_is_taken_in_place_of_the_reserved_one(server):
    for heat in ("H1", " H2 "):
        add_sheets(server, quantity=1, heat=heat)
    new_order(server, "A", tile(), quantity=2)
    (sheet,) = nested_demand(server)
    (other,) = {"H1", "H2"} - {sheet["heat"]}
    assert server.post(f"sheets/{sheet['id']}/cut", heat=other)["stock_code"] != sheet["stock_code"]
    assert {each["heat"]: each["quantity"] for each in server.get("stock")} == {sheet["heat"]: 1, other: 0}
    assert_balanced(server)


def test_a_remnant_begins_past_the_crop_cut(one_server):
    add_sheets(one_server, quantity=1)
    new_order(one_server, "A", tile(width=200))
    options = {"machine": "linuxcnc-plasma", "margin": 1, "set": {"scrap.crop": True}, "effort": 0}
    (sheet,) = nested_demand(one_server, options=options)
    one_server.post(f"sheets/{sheet['id']}/cut")
    program = fetched(one_server, f"jobs/{sheet['job_id']}/sheets/1/gcode").read_text()
    crop = float(re.findall(r"X([\d.]+)", program)[-1])
    assert 600 - one_server.get("stock")[1]["width"] == crop + 0.75  # half the kerf
