$(BUILD)/tests/capture: TEST_LIBRARIES = -ljpeg
$(BUILD)/tests/capture: | $(BUILD)/tests/confinement-probe

$(BUILD)/tests/confinement-probe: $(BUILD)/obj/tests/capture/probe/probe.o \
		$(addprefix $(BUILD)/obj/src/capture/decoder/,confine.o confine_calls.o confine_files.o reply.o)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lseccomp -o $@

$(BUILD)/fuzz/exif: $(BUILD)/fuzzed/src/capture/decoder/exif.o
$(BUILD)/fuzz/bitmap: $(addprefix $(BUILD)/fuzzed/src/capture/decoder/,bmp.o pnm.o canvas.o)
