# A thin front for the CMake presets. Each target installs what it lacks.
PYTHON := build/python/bin/python
INSTALL := scripts/install

.PHONY: all demo serve test lint format bench fuzz clean program checks
.NOTPARALLEL:

all: program

program:
	@$(INSTALL) build
	@test -f build/build.ninja || cmake --preset release
	cmake --build build --target nestwright_cli

checks:
	@$(INSTALL) build web test
	@grep -qs 'NESTWRIGHT_TESTS:BOOL=ON' build/CMakeCache.txt || cmake --preset release -DNESTWRIGHT_TESTS=ON

demo: program
	build/bin/nestwright nest examples/parts.csv --sheet 1500x750 --spacing 5 --margin 10 --out out/demo

serve: all
	build/bin/nestwright serve

test: checks
	cmake --build build
	build/bin/nestwright_tests --gtest_brief=1
	$(PYTHON) -m pytest

lint:
	@$(INSTALL) build web test lint bench
	scripts/lint

format:
	@$(INSTALL) lint
	scripts/lint --fix

# BENCH names some of the benchmarks, as in: make bench BENCH="kernels import"
bench: checks
	@$(INSTALL) bench
	cmake --build build --target nestwright_cli nestwright_kernel_bench
	$(PYTHON) -m bench $(BENCH)

# Runs each reader under libFuzzer, ASan and UBSan for so many seconds.
SECONDS ?= 60
fuzz:
	@$(INSTALL) build fuzz
	cmake --preset fuzz
	cmake --build --preset fuzz
	fuzz/run $(SECONDS)

clean:
	rm -rf build out
