# The man page, the completions and docs/commands.md all come from the command's own tables.

all: $(BUILD)/fleuron.1 $(BUILD)/completion/fleuron $(BUILD)/completion/_fleuron

$(BUILD)/fleuron.1: $(BUILD)/fleuron
	$< manual > $@

$(BUILD)/completion/fleuron: $(BUILD)/fleuron
	@mkdir -p $(@D)
	$< completion bash > $@

$(BUILD)/completion/_fleuron: $(BUILD)/fleuron
	@mkdir -p $(@D)
	$< completion zsh > $@

.PHONY: command-docs
command-docs: $(BUILD)/fleuron
	$< manual --markdown > docs/commands.md
