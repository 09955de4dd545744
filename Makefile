PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint docs expected compare data install

demo: .venv/.installed
	mkdir -p build
	$(BIN)/rism-ld convert examples/*.xml -o build/examples.ttl --report build/findings.html
	@echo
	@echo "Open build/findings.html in a browser to see what a cataloguer should mend,"
	@echo "and build/examples.ttl in an editor to see the linked data. Then try:"
	@echo "  $(BIN)/rism-ld query relatives --data examples   # ask a question"
	@echo "  $(BIN)/rism-ld serve examples                    # browse the catalogue"

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict src

# Rewrites the generated references; a test fails while one is stale.
docs: .venv/.installed
	$(BIN)/python -m docs.generate

# Rewrites the expected output for examples/; a test fails while it is stale.
expected: .venv/.installed
	$(BIN)/python -m tools.expected

# What has changed on the real records since COMMIT; by default, since the last release.
compare: .venv/.installed
	$(BIN)/python -m tools.compare $(COMMIT)

# Which files of the real data are missing or differ, and where they come from.
data:
	$(PYTHON) -m tools.data

install: .venv/.installed-dev

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e '.[serve]'
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e '.[dev]'
	touch $@ .venv/.installed
