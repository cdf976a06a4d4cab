.PHONY: test-install
test-install: all $(INSTALLED_AS_BUILT)
	@MAKE='$(MAKE)' CC='$(CC)' CXX='$(CXX)' sh tests/package/install_test.sh $(BUILD) $(VERSION)
