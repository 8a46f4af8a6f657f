"""What other programs rely on: lists, nulls, stored machines, idempotency keys, webhooks and the watched folder."""

import base64
import hmac
import json
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
import requests
from support import ROOT, refusal, run

from bench.servers import Server, wait_for
from shop import GUSSET, add_sheets, fetched, in_days, nested_demand, new_order, plate, progress, rows


def test_all_jobs_are_listed_by_page(settings):
    with Server("--no-worker", **settings) as server:
        jobs = [server.order(server.project(plate()))["id"] for _ in range(5)][::-1]
        server.post(f"jobs/{jobs[1]}/cancel")
        assert [job["id"] for job in server.get("jobs?limit=3") + server.get("jobs?limit=3&offset=3")] == jobs
        assert [job["id"] for job in server.get("jobs?status=failed")] == [jobs[1]]
        assert server.get("projects?limit=2&offset=1") == server.get("projects")[1:3]


def test_null_stands_for_a_member_that_is_left_out(one_server):
    server = one_server
    schemas = server.get("/openapi.json")["components"]["schemas"]

    def with_nulls(name, **given):
        return dict.fromkeys(schemas[name]["properties"]) | given

    project = server.post("projects", **with_nulls("NewProject", project_code="A"))["id"]
    (part,) = server.upload(project, plate(), material="steel", thickness=3, quantity=2)["parts"]
    assert server.ask("PATCH", f"parts/{part['item_id']}", json=with_nulls("PartChanges")).json() == part
    server.post("stock", **with_nulls("NewStock", material="steel", thickness=3, width=600, height=400))
    changes = {part["item_id"]: {"quantity": None, "rules": with_nulls("Rules")}}
    job = server.post(f"projects/{project}/nest", **with_nulls("NewJob", material="steel", thickness=3, parts=changes))
    assert server.finished(job)["items"][0]["placed"] == 2
    server.post("projects", 400, project_code=None)


def test_a_job_uses_the_shops_own_machine_and_post(server):
    post = (ROOT / "tests/samples/post_v1.toml").read_text()
    profile = 'based_on = "linuxcnc-plasma"\npost = "Große DÜSE.toml"\n'
    server.post("machine-files", name="große düse", kind="post", text=post)
    server.post("machine-files", name="Big Table.toml", kind="machine", text=profile)
    assert [each["name"] for each in server.get("machine-files")] == ["big table.toml", "grosse düse.toml"]
    job = server.order(server.project(plate()), options={"machine": "big table", "effort": 0})
    server.ask("DELETE", "machine-files/Große Düse")
    assert server.finished(job)["error_message"] is None
    assert "M21" in fetched(server, f"jobs/{job['id']}/sheets/1/gcode").read_text()
    for name, kind, text in [
        ("../a", "post", post),
        ("a", "post", profile),
        ("a", "machine", post),
        ("grbl-router", "machine", profile),
    ]:
        server.post("machine-files", 400, name=name, kind=kind, text=text)


def test_a_request_with_a_key_is_carried_out_once(server):
    url = f"{server.url}/api/nesting/stock"
    sheet = {"material": "steel", "thickness": 3, "width": 600, "height": 400}
    key = {"Idempotency-Key": "one"}
    with ThreadPoolExecutor(6) as pool:
        racing = pool.map(lambda _: requests.post(url, json=sheet, headers=key, proxies={"http": ""}), range(6))
        assert {answer.status_code for answer in racing} - {409} == {200}
    again = server.ask("POST", "stock", json=sheet, headers=key)
    assert ([again.json()], again.headers["Idempotent-Replayed"]) == (server.get("stock"), "true")
    assert "another request" in server.ask("POST", "stock", 409, json=sheet | {"width": 1}, headers=key).text

    path, key = f"projects/{server.project()}/parts", {"Idempotency-Key": "two"}
    server.ask("POST", path, 400, files={"files": ("a.dxf", "junk")}, headers=key)
    first, second = (
        server.ask("POST", path, files={"files": ("a.dxf", GUSSET.read_bytes())}, headers=key) for _ in "12"
    )
    assert first.json() == second.json()


@pytest.fixture
def receiver():
    """Takes webhooks on loopback. It answers with its `statuses` in turn, and then with 204."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.server.received.append((self.path, self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(self.server.statuses.pop(0) if self.server.statuses else 204)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as listener:
        listener.received, listener.statuses, listener.url = [], [], f"http://127.0.0.1:{listener.server_port}"
        threading.Thread(target=listener.serve_forever, daemon=True).start()
        yield listener
        listener.shutdown()


def test_webhooks_are_signed_and_retried(settings, receiver):
    receiver.statuses = [307]
    with Server("--allow-webhook", f"{receiver.url}/hooks", "--threads", 1, **settings) as server:
        hook = server.post("webhooks", url=f"{receiver.url}/hooks/erp?shop=1")
        assert "secret" not in server.get("webhooks")[0]
        add_sheets(server)
        new_order(server, "A", plate())
        server.post(f"sheets/{nested_demand(server)[0]['id']}/cut")
        path = f"webhooks/{hook['id']}/deliveries"
        wait_for(lambda: all(each["state"] == "delivered" for each in server.get(path)))
        tries = {each["event"]: each["attempts"] for each in server.get(path)}
    assert tries == {"job.completed": 2, "sheet.cut": 1, "order.completed": 1}
    key = base64.b64decode(hook["secret"].removeprefix("whsec_"))
    for path, headers, body in receiver.received:
        signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
        assert headers["webhook-signature"] == "v1," + base64.b64encode(hmac.digest(key, signed, "sha256")).decode()
        assert (path, json.loads(body)["type"] in tries) == ("/hooks/erp?shop=1", True)
    assert len({headers["webhook-id"] for _, headers, _ in receiver.received}) == 3


def test_webhooks_go_only_where_they_are_allowed(receiver):
    own = receiver.url
    with Server("--allow-webhook", f"{own}/hooks") as server:
        for url in [own, f"{own}/hooks2", f"{own}/hooks/../a", f"{own}/hooks/%2e%2e/a", f"{own}/hooks/a\r\nb: c"]:
            server.post("webhooks", 400, url=url)
        hook = server.post("webhooks", url=f"{own}/hooks", events=["job.failed"])
    with Server("--allow-webhook", f"{own}/other") as server:
        project = server.project(plate())
        server.finished(server.order(project))
        server.finished(server.order(project, sheet_width=20))
        path = f"webhooks/{hook['id']}/deliveries"
        assert "may not go to" in wait_for(lambda: server.get(path)[0]["error_message"])
        rows({}, "UPDATE deliveries SET attempts = 9, next_try = 0")
        wait_for(lambda: [each["state"] for each in server.get(path)] == ["failed"])
    assert receiver.received == []
    assert "not a plain address" in refusal("serve", "--port", 0, "--allow-webhook", own.removeprefix("http://"))


def test_a_watched_folder_turns_dropped_orders_into_nests():
    Path("inbox/Gate 7").mkdir(parents=True)
    settings = {"customer": "Walk-in", "due_in_days": 3, "nest": {"options": {"machine": "fanuc-laser", "effort": 0}}}
    Path("inbox/settings.json").write_text(json.dumps(settings), "utf-16")
    shutil.copy(GUSSET, "inbox/Gate 7")
    Path("inbox/Gate 7/parts.csv").write_text(
        "file;quantity;material;thickness\ngusset.dxf;4;steel;3\ngusset.dxf;1;copper;3\n"
    )
    shutil.copy(str(plate()), "inbox/lid_brass_2mm_x3.dxf")
    Path("inbox/broken.dxf").write_text("junk")
    Path("inbox/New folder").mkdir()
    Path("inbox/coming.zip.part").write_text("half")
    Path("inbox/link.dxf").symlink_to(Path("plate.dxf").resolve())
    with Server("--no-worker") as server:
        add_sheets(server)
    with Server("--watch", "inbox", "--threads", 1) as server:
        wait_for(lambda: len(list(Path("inbox").glob("*/*.txt"))) == 4 and len(list(Path("inbox").iterdir())) == 5)
        orders = {each["project_code"]: each for each in server.get("projects")}
        (sheet,) = wait_for(lambda: server.get("sheets"))
        assert (sheet["program"], sheet["due_date"], sheet["parts"][0]["customer"]) == (
            "sheet_01.nc",
            in_days(3),
            "Walk-in",
        )
        assert {code: progress(server, each["id"]) for code, each in orders.items()} == {
            "Gate 7": (0, 4, 1),
            "lid_brass_2mm_x3": (0, 0, 3),
        }
    assert "brass, 2 mm: no job was queued" in Path("inbox/done/lid_brass_2mm_x3.dxf.txt").read_text()
    assert "is a link" in Path("inbox/failed/link.dxf.txt").read_text()
    assert Path("inbox/failed/broken.dxf").read_text() == "junk"
    Path("inbox/settings.json").write_text('{"due": 3}')
    assert "settings.json" in run("serve", "--port", 0, "--watch", "inbox", status=1).stderr
