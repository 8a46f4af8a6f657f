"""The rules that the build keeps: layers include only downwards, and the public headers need no private one."""

import shutil
from pathlib import Path

import pytest
from installing import output_of
from support import ROOT, completed

PUBLIC = ROOT / "include"

# A project of four tiny layers, which is built by the project's own CMake functions.
PROJECT = """cmake_minimum_required(VERSION 3.22)
project(layers LANGUAGES CXX)
find_package(fmt REQUIRED)
find_package(FastFloat REQUIRED)
include(cmake/layers.cmake)
set(NESTWRIGHT_UNITY ON)
nestwright_layer(geometry)
nestwright_layer(model)
nestwright_layer(lower)
nestwright_layer(upper USES lower interface)
"""


def write(file, text):
    Path(file).parent.mkdir(parents=True, exist_ok=True)
    Path(file).write_text(text)


@pytest.fixture
def layers():
    """Builds that project, in which `upper` includes all that it may."""
    shutil.copytree(ROOT / "cmake", "cmake")
    write("CMakeLists.txt", PROJECT)
    write("include/nestwright/nest.hpp", "")
    for layer in ("geometry", "model", "lower", "upper"):
        write(f"src/{layer}/code.cpp", "")
        write(f"src/{layer}/private.hpp", "")
        write(f"include/nestwright/{layer}/public.hpp", "")
    allowed = ["upper/private.hpp", "lower/private.hpp", "nestwright/model/public.hpp", "nestwright/nest.hpp"]
    write("src/upper/code.cpp", "".join(f'#include "{header}"\n' for header in allowed))
    output_of("cmake", "-G", "Ninja", "-B", "build")
    output_of("cmake", "--build", "build")


@pytest.mark.parametrize(
    ("file", "header", "cause"),
    [
        ("src/lower/code.cpp", '"upper/private.hpp"', "lower does not use upper"),
        ("src/lower/private.hpp", "<nestwright/upper/public.hpp>", "lower does not use upper"),
        ("src/lower/code.cpp", "<upper/private.hpp>", "lower does not use upper"),
        ("src/lower/code.cpp", '"lower/../upper/private.hpp"', "includes lower/../upper/private.hpp"),
        ("src/lower/code.cpp", '"nestwright/nest.hpp"', "lower does not use interface"),
        ("src/geometry/code.cpp", '"model/private.hpp"', "geometry does not use model"),
        ("include/nestwright/lower/public.hpp", '"lower/private.hpp"', "cannot include the private"),
    ],
)
def test_the_build_refuses_an_include_against_the_grain(layers, file, header, cause):
    write(file, f"#include {header}\n")
    done = completed("cmake", "--build", "build")
    assert done.returncode != 0
    assert cause in " ".join(done.stdout.split())  # CMake wraps its messages


@pytest.mark.parametrize("header", sorted(str(file.relative_to(PUBLIC)) for file in PUBLIC.rglob("*.hpp")))
def test_a_public_header_compiles_alone(header):
    flags = ["-std=c++20", "-fsyntax-only", "-Wall", "-Wextra", "-Werror", "-I", PUBLIC, "-MD", "-MF", "read.txt"]
    output_of("c++", *flags, "-x", "c++", "-", typed=f"#include <{header}>\n")
    # The dependencies' headers are on this system's path, but need not be on a user's.
    read = Path("read.txt").read_text()
    assert header in read
    assert [name for name in ("/fmt/", "/nlohmann/", "/polyclipping/", "/hwy/", "/toml++/") if name in read] == []
