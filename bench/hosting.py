"""A plain web host for the browser-only editor, on loopback."""

import mimetypes
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Self

from bench.common import ROOT

SITE = ROOT / "build/site"
FOLDER = "/our%20shop/nestwright/"
ISOLATION = {"Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp"}


def site_files() -> dict[str, bytes]:
    return {file.relative_to(SITE).as_posix(): file.read_bytes() for file in SITE.rglob("*") if file.is_file()}


class Host:
    """Serves `files` under a subfolder, as GitHub Pages does, and notes every request."""

    def __init__(self, headers: dict[str, str] | None = None) -> None:
        self.files = site_files()
        self.requests: list[str] = []
        host = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                name = self.path.removeprefix(FOLDER) or "index.html"
                content = host.files.get(name)
                self.send_response(404 if content is None else 200)
                own = {"Content-Type": mimetypes.guess_type(name)[0] or "", "Content-Length": str(len(content or b""))}
                for header in (own | (headers or {})).items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(content or b"")

            def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
                host.requests.append(f"{self.command} {self.path}")

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server.server_port}{FOLDER}"
        threading.Thread(target=self.server.serve_forever, daemon=True).start()

    def stop(self) -> None:
        self.server.shutdown()
        self.server.server_close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
