find_package(pugixml REQUIRED GLOBAL)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
limn_library(scan_formats SOURCES ${sources} PUBLIC limn_base PRIVATE pugixml::pugixml)
