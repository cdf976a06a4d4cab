# Wrapping reaches the calls in our own objects, and none in other libraries.
ALLOCATORS := malloc calloc realloc strdup strndup asprintf sodium_malloc
$(BUILD)/tests/faults: TEST_LIBRARIES = $(foreach name,$(ALLOCATORS),-Wl,--wrap=$(name))
