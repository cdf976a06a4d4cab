# `make mathematics-pictures` redraws the figures of docs/mathematics.md.

FIGURES := $(filter-out engraving,$(basename $(notdir $(wildcard patterns/papers/*.yaml))))

.PHONY: mathematics-pictures
mathematics-pictures: $(BUILD)/fleuron
	@mkdir -p docs/pictures
	for figure in $(FIGURES); do \
		$< render patterns/papers/$$figure.yaml -k keys/demo.key --dpi 150 -o docs/pictures/$$figure.png || exit; \
	done
