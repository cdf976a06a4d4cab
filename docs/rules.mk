.PHONY: demo gallery reference

DEMO := $(BUILD)/demo
DEMO_FILES := $(addprefix $(DEMO)/certificate.,pdf svg png)

# The last line succeeds only on exit status 1, which is `no-match`.
demo: all
	@mkdir -p $(DEMO)
	@test -f $(DEMO)/trial.key || $(BUILD)/fleuron keygen -o $(DEMO)/trial.key
	$(BUILD)/fleuron render certificate -k $(DEMO)/trial.key --serial A0001 -o $(DEMO)/certificate.pdf
	$(BUILD)/fleuron render certificate -k $(DEMO)/trial.key --serial A0001 -o $(DEMO)/certificate.svg
	$(BUILD)/fleuron render certificate -k $(DEMO)/trial.key --serial A0001 -o $(DEMO)/certificate.png
	$(BUILD)/fleuron verify certificate -k $(DEMO)/trial.key --serial A0001 $(DEMO_FILES)
	$(BUILD)/fleuron verify certificate -k $(DEMO)/trial.key --serial A0002 $(DEMO)/certificate.png; test $$? -eq 1

gallery: all
	sh docs/draw-gallery $(abspath $(BUILD))/fleuron $(BUILD)/gallery

reference: $(BUILD)/fleuron
	$(BUILD)/fleuron schema --reference > docs/reference.md
