# Each target sets up the virtual environment that it needs. bpy is built for one Python version at a time.
PYTHON ?= $(shell python3.11 -c '' 2>/dev/null && echo python3.11 || echo python3)

VENV := .venv
# Another release of Blender, such as BPY=4.2 VENV=.venv-4.2. By default, the newest for that Python.
BPY :=
LINT := .venv-lint
ZIP := dist/housewright.zip
SOURCE := __init__.py __main__.py addon.py cli engine operators panels scene presets/examples/measure_sweet_home.py
# Blender's own extension builder, which comes inside bpy.
EXTENSION = $(VENV)/bin/python "$$(find $(VENV) -path '*/bl_pkg/cli/blender_ext.py')"

.PHONY: demo test lint zip validate bench gallery clean

demo: zip
	mkdir -p out
	$(VENV)/bin/housewright generate -o out/variants
	$(VENV)/bin/housewright generate -o out/house.blend
	@echo "Open out/house.blend and out/variants/contact-sheet.png, or install $(ZIP) in Blender."

test: $(VENV)/ready .validator
	OPENBLAS_NUM_THREADS=1 $(VENV)/bin/pytest --numprocesses auto --maxprocesses 8 --dist worksteal tests

# mypy takes the package's name from its folder, which a clone may call anything: it is shown a link.
lint: $(LINT)/ready
	$(LINT)/bin/ruff check .
	cd $(LINT) && ln -sfn .. housewright && trap 'rm housewright' EXIT && \
	    bin/mypy --config-file ../pyproject.toml $(addprefix housewright/,$(SOURCE))

zip: $(VENV)/ready
	mkdir -p dist
	$(EXTENSION) build --source-dir . --output-filepath $(ZIP)

validate: zip
	$(EXTENSION) validate $(ZIP)

bench: $(VENV)/ready
	$(VENV)/bin/python benchmarks/run.py
	$(VENV)/bin/python benchmarks/furnishing.py
	$(VENV)/bin/python benchmarks/learning.py
	$(VENV)/bin/python benchmarks/walking.py
	$(VENV)/bin/python benchmarks/sketching.py
	$(VENV)/bin/python benchmarks/batch.py
	$(VENV)/bin/python benchmarks/batch.py 24 glb
	$(VENV)/bin/python benchmarks/sizes.py
	$(VENV)/bin/python benchmarks/reliability.py

gallery: $(VENV)/ready
	$(VENV)/bin/python docs/gallery.py
	$(VENV)/bin/python docs/exteriors.py
	$(VENV)/bin/python docs/sketches.py

# The Khronos glTF validator. Without npm its one test is skipped.
.validator:
	if command -v npm >/dev/null; then npm install --silent --no-save --no-package-lock --prefix $@ gltf-validator; fi

clean:
	rm -rf .validator .venv .venv-* build dist out housewright.egg-info

$(VENV)/ready: EXTRAS := blender,test
$(VENV)/ready: PINS := $(if $(BPY),'bpy==$(BPY).*')
$(LINT)/ready: EXTRAS := lint
$(VENV)/ready $(LINT)/ready: pyproject.toml
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --editable '.[$(EXTRAS)]' $(PINS)
	touch $@
