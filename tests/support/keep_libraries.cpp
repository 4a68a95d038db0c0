// The `asan` preset preloads this. Vulkan unloads its driver and layers with each instance, after
// which a leak of theirs belongs to no library that tests/lsan.supp could name.
extern "C" int dlclose(void* /*library*/) { return 0; }
