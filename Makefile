NODE_BIN := node_modules/.bin
LUA_SOURCES := spec bench scripts

.PHONY: build watch demo test test-all test-versions lint format accuracy fit outlines bench picture clean

# The compiler never removes what a deleted source left behind.
build: node_modules/.package-lock.json
	node scripts/module-lists.mjs
	rm -rf lua plugin
	$(NODE_BIN)/tstl

# Compiles again whenever a source is saved. After adding, moving or deleting a file, run `make build`.
watch: build
	$(NODE_BIN)/tstl --watch

node_modules/.package-lock.json: package.json package-lock.json
	npm ci --no-audit --no-fund

demo:
	@scripts/with nvim scripts/demo

# `make test ONLY=picker` runs the specs whose names contain that word, and `ONLY=spec/ui` those at that path.
test: build
	@scripts/with busted scripts/run-specs busted

test-all: build test-versions

test-versions:
	@scripts/with 0.7.2 scripts/run-specs busted
	@scripts/with 0.10 scripts/run-specs busted
	@scripts/with 0.12 scripts/run-specs busted
	@scripts/with 0.12 scripts/run-specs plenary

lint: node_modules/.package-lock.json
	$(NODE_BIN)/tsc --noEmit
	$(NODE_BIN)/eslint .
	$(NODE_BIN)/prettier --check --log-level warn .
	$(NODE_BIN)/stylua --check $(LUA_SOURCES)
	scripts/with luacheck luacheck --quiet --no-color lua plugin $(LUA_SOURCES)

format: node_modules/.package-lock.json
	$(NODE_BIN)/eslint --fix .
	$(NODE_BIN)/prettier --write --log-level warn .
	$(NODE_BIN)/stylua $(LUA_SOURCES)

accuracy:
	@scripts/with 0.12 node bench/accuracy.mjs "$(CLONES)" $(ONLY)

fit: build
	@scripts/with 0.12 node --max-old-space-size=8000 bench/fit/index.mjs "$(CLONES)"

outlines: node_modules/.package-lock.json
	@scripts/with 0.12 node bench/outlines.mjs "$(CLONES)" $(ONLY)

bench:
	@CLONES="$(CLONES)" scripts/with 0.12 sh -c '"$$NVIM_BIN" -l bench/run.lua $(ONLY)'

picture:
	@scripts/with 0.12 node scripts/picture.mjs doc/picker.svg

clean:
	rm -rf node_modules .tools
