# `make mathematics-pictures` redraws the figures of docs/mathematics.md. It needs pngquant.

FIGURES := $(filter-out engraving,$(basename $(notdir $(wildcard patterns/papers/*.yaml))))

.PHONY: mathematics-pictures
mathematics-pictures: $(FIGURES:%=$(BUILD)/figures/%.png)
	@mkdir -p docs/pictures
	for figure in $(FIGURES); do \
		pngquant --nofs --strip --force 16 -o docs/pictures/$$figure.png $(BUILD)/figures/$$figure.png || exit; \
	done

$(BUILD)/figures/%.png: patterns/papers/%.yaml $(BUILD)/fleuron
	@mkdir -p $(@D)
	$(BUILD)/fleuron render $< -k keys/demo.key --dpi 180 -o $@
