file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
limn_library(ui
  SOURCES ${sources}
  PUBLIC limn_app limn_charts limn_export limn_roster Qt6::Widgets
  PRIVATE limn_saliency)
limn_embed(limn_ui style ${CMAKE_CURRENT_SOURCE_DIR}/common/style.qss)

# Widgets spend their time in Qt, so they are built for a quick build.
set_target_properties(limn_ui PROPERTIES AUTOMOC ON)
target_compile_options(limn_ui PRIVATE -O1)
