file(GLOB sources CONFIGURE_DEPENDS *.cpp)
limn_library(export
  SOURCES ${sources}
  PUBLIC limn_app limn_review
  PRIVATE limn_charts limn_content limn_translations)
