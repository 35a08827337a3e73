# The steps of .ci/run, and what each waits for. The longest come first, so that no core idles at the end.
RELEASE = b8a4880

.SILENT:
STEP = start=$$(date +%s); echo "== $@"; $(1) && echo "== $@ took $$(($$(date +%s) - start)) s"

BUILT = java manual cluster maven library archive
steps = build tools environment wheel training scripts action python-lint $(BUILT) python api gate regressions
.PHONY: all $(steps)
all: $(steps)

build:
	$(call STEP,.ci/build)
tools:
	$(call STEP,.ci/install-tools)
environment: tools
	$(call STEP,python/check tools)
python-lint wheel: environment
	$(call STEP,python/check $(@:python-%=%))
python: wheel
	$(call STEP,python/check test)
training: tools
	$(call STEP,python/training/check)
scripts action: tools
	$(call STEP,.ci/check-$@)
api: build
	$(call STEP,.ci/check-api $(RELEASE))

# Installing the wheel changes the Python that these use.
$(BUILT): build wheel
	$(call STEP,.ci/check-$@)

# These two judge speed, so each has the machine to itself. The last also builds the launcher, which changes the jars.
gate: $(filter-out gate regressions,$(steps))
	$(call STEP,.ci/check-gate)
regressions: gate
	$(call STEP,.ci/check-regressions)
