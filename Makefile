PYTHON ?= python3
BIN := .venv/bin
# Apart from .venv, because concreteproperties and import-linter need different versions of rich.
BENCH := build/bench
LOWEST := build/lowest

.PHONY: demo test test-lowest lint bench setup pango

demo: setup
	$(BIN)/calcbook report projects/office-floor.yaml -o projects/office-floor.zh.pdf --lang zh
	$(BIN)/calcbook report projects/office-floor.yaml -o projects/office-floor.en.pdf --lang en

# Many tests start the command, which without bytecode compiles the engine each time.
test: setup
	PYTHONDONTWRITEBYTECODE= $(BIN)/python -m pytest -n auto --dist loadfile --no-loadscope-reorder -rfEs

test-lowest: $(LOWEST)/installed pango
	$(LOWEST)/bin/python -m pytest tests/test_main_job.py

$(LOWEST)/installed: pyproject.toml
	$(PYTHON) -m venv --clear $(LOWEST)
	$(PYTHON) scripts/lowest_versions.py > $(LOWEST)/pins.txt
	$(LOWEST)/bin/python -m pip install --quiet --requirement $(LOWEST)/pins.txt --editable . pytest hypothesis
	touch $@

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(BENCH)/installed
	@sh scripts/ensure-pango.sh $(BENCH)/bin/python
	@$(BENCH)/bin/python -m benchmarks $(ONLY)

$(BENCH)/installed: pyproject.toml
	$(PYTHON) -m venv $(BENCH)
	$(BENCH)/bin/python -m pip install --quiet --editable ".[bench]"
	touch $@

setup: .venv/installed pango

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

pango: .venv/installed
	@sh scripts/ensure-pango.sh $(BIN)/python
