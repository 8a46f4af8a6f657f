"""A known fault: now and then the engine never answers in a Firefox that WebDriver drives. The cause is not known."""

import inspect
import warnings

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_pyfunc_call(pyfuncitem):
    """A test in Firefox gets one more try, with a warning. One that fails twice has failed."""
    try:
        return (yield)
    except Exception as error:
        if "[firefox" not in pyfuncitem.name:
            raise
        warnings.warn(f"{pyfuncitem.name} failed once, and is tried again: {str(error)[:300]}", stacklevel=1)
    test = pyfuncitem.obj
    test(**{name: pyfuncitem.funcargs[name] for name in inspect.signature(test).parameters})
    return True
