file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

# A library by itself, so that nothing else can include Qt's private headers.
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/common/presenter.cpp)
limn_library(presenter SOURCES common/presenter.cpp PRIVATE limn_render Qt6::GuiPrivate)

limn_library(ui
  SOURCES ${sources}
  PUBLIC limn_app limn_charts limn_export limn_roster Qt6::Widgets
  PRIVATE limn_content limn_presenter limn_saliency)
limn_embed(limn_ui style ${CMAKE_CURRENT_SOURCE_DIR}/common/style.qss)
limn_embed(limn_ui icon ${CMAKE_CURRENT_SOURCE_DIR}/common/limn-studio.svg)

set_target_properties(limn_ui PROPERTIES AUTOMOC ON)

# CMake 3.25 does not run moc again when a source is added, unless it depends on their list.
set(source_list ${CMAKE_CURRENT_BINARY_DIR}/sources.txt)
file(CONFIGURE OUTPUT ${source_list} CONTENT "${sources}")
set_target_properties(limn_ui PROPERTIES AUTOGEN_TARGET_DEPENDS ${source_list})
