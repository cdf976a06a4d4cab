# The command, built again under ThreadSanitizer, which can't share a program with the other sanitizers.

threaded = $(patsubst %.c,$(BUILD)/threads/%.o,$(1))

$(BUILD)/threads/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -O1 -fsanitize=thread -c $< -o $@

$(BUILD)/threads/fleuron: $(call threaded,$(wildcard src/cli/*.c) $(LIBRARY_SOURCES) $(GENERATED_SOURCES))
	$(CC) -fsanitize=thread $(LDFLAGS) $^ $(LIBRARIES) -o $@

$(BUILD)/threads/race: $(call threaded,tests/threads/race/race.c src/base/parallel.c src/base/error.c)
	$(CC) -fsanitize=thread $(LDFLAGS) $^ $(LIBRARIES) -o $@

.PHONY: test-threads
test-threads: $(BUILD)/threads/fleuron $(BUILD)/threads/race $(BUILD)/fleuron-decode
	@sh tests/threads/threads_test.sh "$(abspath $(BUILD))/threads"
