"""`nestwright mcp`, through the protocol's official client."""

import asyncio
import json
import shutil
from pathlib import Path

import pytest
from support import EXAMPLES, PROGRAM, assert_spaced, completed, parts_on, with_slashes

from mcp import Client, StdioServerParameters

QUICK = {"sheet": "600x400", "effort": 0.05}


@pytest.fixture(autouse=True)
def drawings(in_scratch_folder):
    shutil.copytree(EXAMPLES, "shop")


def converse(talk):
    """Runs `talk(client)` against a server that may use the folder "shop", and returns its result."""

    async def connected():
        async with Client(StdioServerParameters(command=str(PROGRAM), args=["mcp", "shop"])) as client:
            return await talk(client)

    return asyncio.run(asyncio.wait_for(connected(), 100))


def test_every_tool_is_listed_and_does_its_work():
    async def talk(client):
        async def call(name, **arguments):
            result = await client.call_tool(name, arguments)
            assert not result.is_error, result.content
            return result.structured_content

        assert [tool.name for tool in (await client.list_tools()).tools] == ["inspect", "nest", "fill", "cut", "check"]
        assert (await call("inspect", files=["ring.dxf"]))["drawings"][0]["parts"][0]["holes"] >= 1
        assert (await call("nest", inputs=["gusset.dxf:4"], out="out", spacing="1/4in", **QUICK))["placed"] == 4
        filled = await call("fill", drawing="tab.dxf", out="tabs", **QUICK)
        assert filled["placed"] == len(parts_on("shop/tabs/sheet_01.dxf")) > 20
        await call("cut", nest="out/nest.json", machine="linuxcnc-plasma", out="out")
        files = {"nest": "out/nest.json", "programs": ["out/sheet_01.nc"]}
        assert (await call("check", **files))["sound"]
        program = Path("shop/out/sheet_01.nc")
        lines = program.read_text().splitlines()
        program.write_text("\n".join(lines[: len(lines) // 2]))
        assert not (await call("check", **files))["sound"]

    converse(talk)
    assert len(assert_spaced("shop/out", 6.35, 6.35)) == 4


def test_progress_is_told_and_a_cancelled_nest_writes_nothing():
    async def talk(client):
        told = asyncio.Queue()

        async def on_progress(done, total, message):
            told.put_nowait((done, total))

        arguments = {"inputs": ["parts.csv"], "sheet": "1500x750", "time": 3600, "out": "out"}
        call = asyncio.create_task(client.call_tool("nest", arguments, progress_callback=on_progress))
        done, total = await told.get()
        assert 0 <= done <= total
        call.cancel()
        await asyncio.wait([call])
        assert not (await client.call_tool("inspect", {"files": ["tab.dxf"]})).is_error

    converse(talk)  # a nest that was not cancelled would be written when the client leaves
    assert not Path("shop/out/nest.json").exists()


def test_diagnostics_strict_and_the_users_own_files():
    guessed = {"inputs": ["tab.dxf"], "machine": "grbl-laser"} | QUICK
    Path("shop/mine").mkdir()
    Path("shop/mine/sheet_01.dxf").write_text("mine")

    async def talk(client):
        calls = [{"out": "out"}, {"out": "strict", "strict": True}, {"out": "mine"}]
        return [await client.call_tool("nest", guessed | each) for each in calls]

    done, strict, clash = converse(talk)
    assert [each["code"] for each in done.structured_content["diagnostics"]] == ["stock_assumed"]
    files = [with_slashes(file).removeprefix("Z:") for file in done.structured_content["files"]]  # Wine's root
    assert sorted(files) == sorted(map(str, Path("shop/out").resolve().iterdir()))
    assert (strict.is_error, "stock_assumed" in strict.content[0].text, Path("shop/strict").exists()) == (
        True,
        True,
        False,
    )
    assert (clash.is_error, Path("shop/mine/sheet_01.dxf").read_text()) == (True, "mine")


def test_it_stays_within_its_folders():
    shutil.copy(EXAMPLES / "tab.dxf", "outside.dxf")
    Path("elsewhere").mkdir()
    Path("shop/link").symlink_to(Path.cwd())
    Path("shop/list.csv").write_text("file,quantity\n../outside.dxf,1\n")
    usual = {"inputs": ["tab.dxf"], "out": "out"} | QUICK
    ways_out = [
        {"inputs": [str(Path("outside.dxf").absolute())]},
        {"inputs": ["../outside.dxf"]},
        {"inputs": ["link/outside.dxf"]},
        {"inputs": ["list.csv"]},
        {"sheet": "../outside.dxf"},
        {"out": "../elsewhere"},
        {"out": "link/elsewhere"},
    ]

    async def talk(client):
        return [(await client.call_tool("nest", usual | way)).is_error for way in [*ways_out, {}]]

    assert converse(talk) == [True] * len(ways_out) + [False]
    assert list(Path("elsewhere").iterdir()) == []


def test_bad_messages_are_answered_and_the_session_goes_on():
    def call(**params):
        return json.dumps({"jsonrpc": "2.0", "id": 2, "method": "tools/call", "params": params})

    lines = ["{not json", "[]", call(name="weld"), '{"jsonrpc":"2.0","id":3,"method":"ping"}']
    lines.append(call(name="nest", arguments={"inputs": 5, "out": "o"}))
    done = completed(PROGRAM, "mcp", typed="\n".join(lines) + "\n")
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert [answer["error"]["code"] for answer in answers[:3]] == [-32700, -32600, -32602]
    assert (answers[3]["result"], answers[4]["result"]["isError"], done.returncode) == ({}, True, 0)
