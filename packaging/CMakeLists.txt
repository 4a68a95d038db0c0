# What `cmake --install` puts where. Each component becomes a Debian package. The programs find each
# other and the manual relative to themselves, so the folders under the prefix are fixed.

set(docs ${PROJECT_SOURCE_DIR}/docs)

# The build tree has the manual where a prefix has it.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/limn)
file(CREATE_LINK ${docs} ${PROJECT_BINARY_DIR}/share/limn/manual SYMBOLIC)

# Installs the file NAME, which CODE writes to ${made} at install time. It is removed again, so that
# an install as root leaves nothing in another user's way.
function(limn_install_made name code destination component)
  set(made ${CMAKE_CURRENT_BINARY_DIR}/${name})
  install(CODE "set(made \"${made}\")\n${code}" COMPONENT ${component})
  install(FILES ${made} DESTINATION ${destination} COMPONENT ${component})
  install(CODE "file(REMOVE \"${made}\")" COMPONENT ${component})
endfunction()

function(limn_install_program program component)
  install(TARGETS ${program} DESTINATION bin COMPONENT ${component})
  limn_install_made(${program}.1
    "execute_process(COMMAND \"$<TARGET_FILE:${program}>\" --man
       OUTPUT_FILE \"\${made}\" COMMAND_ERROR_IS_FATAL ANY)"
    share/man/man1 ${component})
endfunction()

limn_install_program(limn-runtime runtime)
limn_install_made(limn-runtime.service
  "get_filename_component(prefix \"\${CMAKE_INSTALL_PREFIX}/\" ABSOLUTE)
   configure_file(\"${CMAKE_CURRENT_SOURCE_DIR}/limn-runtime.service.in\" \"\${made}\" @ONLY)"
  lib/systemd/user runtime)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/proto/limn DESTINATION share/limn/proto COMPONENT runtime)

limn_install_program(limn studio)
limn_install_program(limn-studio studio)
install(DIRECTORY ${docs}/ DESTINATION share/limn/manual COMPONENT studio
  PATTERN generator EXCLUDE PATTERN __pycache__ EXCLUDE)
install(FILES desktop/limn-studio.desktop DESTINATION share/applications COMPONENT studio)
install(FILES desktop/invalid.limn.studio.metainfo.xml DESTINATION share/metainfo COMPONENT studio)
install(FILES ${PROJECT_SOURCE_DIR}/studio/ui/common/limn-studio.svg
  DESTINATION share/icons/hicolor/scalable/apps COMPONENT studio)
