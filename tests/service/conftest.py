"""Servers for the service's tests. A test that takes `settings` or `server` runs on SQLite and on PostgreSQL."""

import pytest

from bench.servers import Postgres, Server, query


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as cluster:
        yield cluster


@pytest.fixture(params=["sqlite", "postgres"])
def settings(request):
    """Of a new, empty shop."""
    if request.param == "sqlite":
        yield {}
        return
    postgres = request.getfixturevalue("postgres")
    url = postgres.new_database()
    yield {"DATABASE_URL": url}
    # Its 400 files go quickly now. Once they have reached the disk, those of all the tests take minutes to delete.
    query(postgres.url(), f"DROP DATABASE {url.rpartition('/')[2]} WITH (FORCE)")


@pytest.fixture
def server(settings):
    with Server("--threads", 1, POLL_INTERVAL="0.05", **settings) as running:
        yield running
        assert "internal fault" not in running.log


@pytest.fixture
def one_server():
    """For what does not depend on the database."""
    with Server("--threads", 1) as running:
        yield running
