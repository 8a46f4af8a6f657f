import os

import pytest
from support import DATA


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def pytest_runtest_setup(item):
    if item.get_closest_marker("real_data") and not (DATA / "corpus/expected.json").exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"the real drawings and jobs are not in {DATA}")


def pytest_configure(config):
    config.addinivalue_line("markers", "real_data: needs the drawings and jobs that are kept outside the repository")
