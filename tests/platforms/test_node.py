"""The npm package, as it is installed into an empty project."""

import json
import re
import shutil
from pathlib import Path

import pytest
from jobs import JOBS, layout, native_layout
from machining import assert_half_a_kerf_away
from support import EXAMPLES, ROOT, assert_spaced, completed, load, refusal, run

# Gives each script `examples`, the files of that folder, and `save`, which writes a result into "out".
PRELUDE = """
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { check, nest, NestError } from "nestwright";
const read = (name) => [name, fs.readFileSync(`examples/${name}`)];
const examples = Object.fromEntries(fs.readdirSync("examples").filter((name) => name.includes(".")).map(read));
function save({ files }, folder = "out") {
  for (const [name, bytes] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(`${folder}/${name}`), { recursive: true });
    fs.writeFileSync(`${folder}/${name}`, bytes);
  }
}
"""


@pytest.fixture(autouse=True)
def project(in_scratch_folder):
    (package,) = (ROOT / "build").glob("nestwright-*.tgz")
    Path("package.json").write_text('{"type": "module"}')
    done = completed("npm", "install", "--offline", "--no-audit", "--no-fund", package)
    assert done.returncode == 0, done.stderr
    shutil.copytree(EXAMPLES, "examples")


def node(script, prelude=PRELUDE):
    """Runs a script, which must end by itself, and returns what it printed."""
    done = completed("node", "--input-type=module", typed=prelude + script)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


@pytest.mark.parametrize("page", ["docs/node.md", "web/npm/README.md"])
def test_the_example_of_the_manual_runs(page):
    shutil.copy("examples/gusset.dxf", ".")
    (example,) = re.findall(r"```js\n(.*?)```", (ROOT / page).read_text(), re.S)
    node(example, prelude="")
    assert "M4" in Path("sheet_01.nc").read_text()


def test_a_list_of_two_materials_becomes_sound_sheets_and_programs():
    printed = node("""
      const list = ["file,quantity,material,thickness", "ring.dxf,2,steel,3", "Träger.svg,3,steel,3",
                    "tab.dxf,4,steel,6"].join("\\n");
      const files = { ...examples, "list.csv": list, "Träger.svg": examples["lever.svg"] };
      const result = await nest({ files, inputs: ["list.csv"], sheet: "900x600", spacing: 8, margin: 10,
                                  machine: "linuxcnc-plasma", effort: 0.05 });
      save(result);
      console.log(JSON.stringify(result.nests.map(({ nest, manifest }) => [nest.thickness, manifest.placed])));

      const { nest: layout } = result.nests[0];
      const program = fs.readFileSync("out/steel_3mm/sheet_01.nc", "utf8");
      assert.deepEqual(await check(layout, { "sheet_01.nc": program }), []);
      assert.notDeepEqual(await check(layout, { "sheet_01.nc": program.replace(/^G[123] .*\\n/gm, "") }), []);
      Object.assign(layout.sheets[0].placements[0], { translation: [5000, 0] });
      assert.match((await check(layout)).join(), /nest.json: .*sheet/);
    """)
    assert json.loads(printed) == [[3, 5], [6, 4]]
    assert len(assert_spaced("out/steel_3mm", 8, 10)) == 5
    assert_half_a_kerf_away(folder="out/steel_3mm")
    run("check", "out/steel_6mm/nest.json", "out/steel_6mm/sheet_01.nc")


def test_a_fixed_effort_gives_the_native_programs_nests():
    jobs = {name: {"inputs": job.arguments(".")[: len(job.copies)], **job.options} for name, job in JOBS.items()}
    node(f"""
      for (const [name, job] of Object.entries({json.dumps(jobs)}))
        save(await nest({{ files: examples, ...job }}), name);
    """)
    assert [name for name in JOBS if layout(load(f"{name}/nest.json")) != native_layout(name)] == []


def test_a_signal_keeps_the_best_nest_and_other_calls_are_answered_meanwhile():
    node("""
      const job = { files: examples, inputs: ["parts.csv"], sheet: "1500x750", time: 3600 };
      const stop = new AbortController();
      const { promise: isUnderWay, resolve: onProgress } = Promise.withResolvers();
      const long = nest({ ...job, signal: stop.signal, onProgress });
      assert.equal((await isUnderWay).placed, 56);
      const quick = await nest({ ...job, inputs: ["tab.dxf:2"], time: 0.1 });
      assert.deepEqual(await check(quick.nests[0].nest), []);
      stop.abort();
      save(await long);
      await assert.rejects(nest({ ...job, onProgress() { throw new RangeError("ours"); } }), RangeError);
    """)
    assert len(assert_spaced("out", 5, 5)) == 56


def test_bad_input_is_refused_as_by_the_program():
    Path("junk.dxf").write_text("junk")
    printed = node("""
      const job = { files: { ...examples, "junk.dxf": "junk" }, inputs: ["tab.dxf"], sheet: "500x500", time: 0.1 };
      for (const change of [{ inputs: ["junk.dxf"] }, { spaceing: 3 }, { spacing: NaN }, { inputs: [] },
                            { inputs: ["examples/tab.dxf"] }]) {
        const error = await nest({ ...job, ...change }).catch((error) => error);
        assert(error instanceof NestError);
        console.log(error.message);
      }
      await assert.rejects(nest({ ...job, files: { "tab.dxf": 7 } }), /tab.dxf must be a string/);
      assert.equal((await nest(job)).nests[0].manifest.placed, 1);
    """)
    junk, *others = printed.splitlines()
    assert refusal("nest", "junk.dxf", "--sheet", "500x500", "--out", "out").endswith(junk)
    for message, cause in zip(others, ["spaceing", "spacing", "inputs", "examples/tab.dxf"], strict=True):
        assert cause in message


def test_a_job_that_fills_the_memory_fails_alone():
    script = Path("node_modules/nestwright/node/nestwright.js")
    # In pages of 64 kB, as on a computer with little memory.
    script.write_text(script.read_text().replace("maximum:32768", "maximum:1024"))
    node("""
      const files = { ...examples, "huge.svg": `<svg><path d="M0 0${"l1 1l1-1".repeat(400_000)}"/></svg>` };
      const job = { files, sheet: "500x500", time: 0.1, threads: 2 };
      await assert.rejects(nest({ ...job, inputs: ["huge.svg"] }), { name: "NestError", message: /more memory/ });
      assert.equal((await nest({ ...job, inputs: ["tab.dxf"] })).nests[0].manifest.placed, 1);
    """)


def test_the_types_take_a_sound_job_and_refuse_a_wrong_one():
    Path("use.ts").write_text("""
      import { check, nest, type Job, type Result } from "nestwright";
      const job: Job = { files: {}, inputs: ["a.dxf"], spacing: "1/4in", onProgress: (now) => now.placed + 1 };
      const result: Result = await nest(job);
      export const faults: string[] = await check(result.nests[0].nest);
      export const used: number = result.nests[0].manifest.utilization_pct;
      // @ts-expect-error
      await nest({ ...job, mirror: "yes" });
      // @ts-expect-error
      result.nests[0].manifest.utilization_pct.trim();
    """)
    done = completed(ROOT / "web/node_modules/.bin/tsc", "--noEmit", "--strict", "--module", "nodenext", "use.ts")
    assert done.returncode == 0, done.stdout


def test_the_package_has_the_programs_version_and_the_notices():
    assert load("node_modules/nestwright/package.json")["version"] in run("--version").stdout
    assert "GEOS" in Path("node_modules/nestwright/NOTICES.txt").read_text().upper()
