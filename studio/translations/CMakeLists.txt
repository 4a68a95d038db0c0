find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} /usr/lib/qt6/bin REQUIRED)

limn_library(translations
  SOURCES extracted.cpp furniture.cpp language.cpp messages.cpp titles.cpp
  PUBLIC limn_base Qt6::Core
  PRIVATE limn_content limn_importers)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
  add_custom_command(OUTPUT ${output} COMMAND ${LRELEASE} -silent ${source} -qm ${output}
    DEPENDS ${source} VERBATIM)
  list(APPEND catalogues ${output})
endforeach()
limn_embed(limn_translations catalogues ${catalogues})
