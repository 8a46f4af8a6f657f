"""`nestwright quote`, against sums that are worked out here."""

import csv
import json
import math
import shutil

import pytest
from pytest import approx
from support import Dxf, completed, load, nest, refusal, run

JOB = ["--sheet", "1000x500", "--machine", "fanuc-laser", "--effort", 0]
STEEL = ["--material", "steel", "--thickness", 3]
RATES = ["--price-per-kg", "1,5", "--hourly-rate", 90]


def washer():
    return Dxf("washer").box(0, 0, 100, 100).circle(50, 50, 20)


def lots(*arguments):
    return json.loads(run("quote", *arguments, *JOB, "--json").stdout)["lots"]


def test_the_price_is_the_sum_of_its_costs_with_the_margin():
    terms = ["--pierce-cost", 0.1, "--setup", 20, "--sheet-setup", 5, "--profit-margin", 25, "--whole-sheets"]
    (lot,) = lots(f"{washer()}:50", *STEEL, *RATES, *terms)
    (line,) = lot["parts"]
    nest(f"{washer()}:50", *JOB[:4], *STEEL, "--set", "hourly_rate=90", "--set", "pierce_cost=0.1", effort=0)
    assert (lot["sheets"], line["pierces"]) == (2, 100)
    assert line["unit_weight_kg"] == approx((100**2 - math.pi * 20**2) * 3 * 7850e-9, abs=1e-4)
    assert line["material_cost"] == approx(2 * 1000 * 500 * 3 * 7850e-9 * 1.5)
    assert line["cutting_cost"] == approx(line["cutting_seconds"] / 40 + 10, abs=0.01)
    assert line["cutting_cost"] == approx(load("out/manifest.json")["cutting_cost"], rel=0.01)
    assert line["unit_price"] == math.ceil((line["material_cost"] + line["cutting_cost"] + 30) / 0.75 / 50 * 100) / 100
    assert lot["price"] == approx(50 * line["unit_price"])


def test_the_shop_keeps_the_leftover_and_more_sets_cost_less_each():
    one, many = lots(washer(), *STEEL, *RATES, "--setup", 20, "--sets", "1,30", "--margin", 5)
    assert one["parts"][0]["material_cost"] == approx(110 * 500 * 3 * 7850e-9 * 1.5, rel=0.001)
    assert many["parts"][0]["quantity"] == 30
    assert many["parts"][0]["unit_price"] < one["parts"][0]["unit_price"] / 5


def test_each_material_has_its_own_price_and_the_customer_sees_no_cost():
    shutil.copy(str(washer()), "other.dxf")
    with open("order.csv", "w", encoding="utf-8") as file:
        file.write("file,name,material,thickness\nwasher.dxf,=1+1,steel,3\nother.dxf,Tür,Stainless steel,3\n")
    prices = ["--price-per-kg", 1, "--price-per-kg", "stainless STEEL=4", "--hourly-rate", 90]
    run("quote", "order.csv", *JOB, *prices, "--customer", "Müller & Co", "--reference", "Q-7", "--out", "quote")
    with open("quote/quote.csv", encoding="utf-8-sig", newline="") as file:
        lines = {row["part"]: row for row in csv.DictReader(file)}
    assert float(lines["Tür"]["material_cost"]) == approx(
        float(lines["'=1+1"]["material_cost"]) * 4 * 8000 / 7850, rel=0.02
    )
    total = sum(float(row["price"]) for row in lines.values())
    text = completed("pdftotext", "quote/quote.pdf", "-").stdout
    assert all(words in text for words in ["Müller & Co", "Q-7", "Tür", f"{total:.2f}"])
    assert "cost" not in text.lower()


@pytest.mark.parametrize(
    ("terms", "warned"),
    [
        (["--price-per-kg", "stel=4"], ['the price for "stel" was not used, and "steel" has none of its own']),
        (["--density", "stel=7000"], ['the density for "stel" was not used, and "steel" has none of its own']),
        (["--price-per-kg", "brass=9", "--price-per-kg", "Steel=4"], []),
    ],
)
def test_a_misspelt_material_does_not_get_the_general_price_in_silence(terms, warned):
    answer = json.loads(run("quote", washer(), *JOB, *STEEL, *RATES, *terms, "--json").stdout)
    assert [warning.partition(";")[0] for warning in answer["warnings"]] == warned


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([*STEEL, "--hourly-rate", 90], "steel has no price"),
        ([*STEEL, "--price-per-kg", 1], "no hourly rate"),
        ([*STEEL, "--price-per-kg", "cheap", "--hourly-rate", 90], "neither a number"),
        ([*STEEL, *RATES, "--margin", 220], "finds no place"),
    ],
)
def test_no_price_leaves_something_out(arguments, cause):
    assert cause in refusal("quote", washer(), *JOB, *arguments)
