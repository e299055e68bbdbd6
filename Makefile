PYTHON ?= python3
BIN := .venv/bin
ESLINT := .ci/node_modules/.bin/eslint --config .ci/eslint.config.mjs --max-warnings 0
STYLELINT := .ci/node_modules/.bin/stylelint --config .ci/stylelint.config.mjs

# The tests start many Pythons, and without bytecode each would compile the explorer again.
unexport PYTHONDONTWRITEBYTECODE
# The same as -X warn_default_encoding, but inherited by the processes that run the tests.
PYTEST := PYTHONWARNDEFAULTENCODING=1 $(BIN)/python -m pytest

.PHONY: run check test engines lint bench load test-tools debian-packages

run: .venv/installed
	$(BIN)/wilf-explorer serve $(ARGS)

check: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(PYTEST) -n 2 -q -m 'not slow' --ignore tests/browser --ignore tests/engines $(ARGS)

test: test-tools
	$(PYTEST) -n 2 --dist worksteal --ignore tests/engines $(ARGS)

engines: .venv/dev-installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[engines]'
	$(BIN)/python -m tests.provision engines
	xvfb-run --auto-servernum --server-args='-screen 0 1400x1000x24' $(BIN)/python -m pytest tests/engines $(ARGS)

lint: .venv/dev-installed .ci/node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(ESLINT) static/js
	$(STYLELINT) 'static/css/**/*.css'
	@# The linters must be able to fail on what our oldest browsers lack, and on what cannot be bundled.
	echo 'new ClipboardItem({});' | $(ESLINT) --stdin | grep -q compat/compat
	echo 'AbortSignal.any([]);' | $(ESLINT) --stdin | grep -q no-restricted-properties
	echo 'Promise.withResolvers();' | $(ESLINT) --stdin | grep -q es-x/
	echo 'export default 1;' | $(ESLINT) --stdin | grep -q no-restricted-syntax
	echo 'a { user-select: none }' | $(STYLELINT) 2>&1 | grep -q properties.user-select
	echo '::details-content {}' | $(STYLELINT) 2>&1 | grep -q selectors.details-content
	.ci/node_modules/.bin/prettier --print-width 100 --check static/js static/css

bench: test-tools
	$(BIN)/python -m tests.performance.benchmark $(ARGS)

load: .venv/dev-installed
	$(BIN)/python -m tests.performance.load

# On a fresh machine pip and apt each take most of a minute, so they run side by side.
test-tools:
	$(MAKE) --no-print-directory --jobs=2 .venv/dev-installed debian-packages
	$(BIN)/python -m tests.provision playwright

debian-packages:
	$(PYTHON) -m tests.provision debian

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/dev-installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ .venv/installed

.ci/node_modules: .ci/package.json
	cd .ci && npm install --no-package-lock --no-audit --no-fund
	touch $@
