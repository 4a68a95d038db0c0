# Writes OUTPUT, which declares `Look` for both C++ and GLSL, with a member for each PARAMETERS block
# in FILES. The C++ is aligned as std140 is. OUTPUT is left alone if it would not change.

set(cpp "")
set(glsl "")
set(members "")
foreach(file IN LISTS FILES)
  file(READ ${file} text)
  string(REGEX REPLACE "//[^\n]*" "" text "${text}")
  string(REPLACE ";" "," text "${text}")
  string(REGEX MATCHALL "\nPARAMETERS\\([a-z_]+\\) {[^}]*}" blocks "\n${text}")
  foreach(block IN LISTS blocks)
    string(REGEX MATCH "\\(([a-z_]+)\\) {([^}]*)}" block "${block}")
    set(name ${CMAKE_MATCH_1})
    string(REGEX REPLACE "[ \n]+" " " body "${CMAKE_MATCH_2}")
    if(NOT body MATCHES "^( (float|uint|u?vec[24]) [a-z0-9_]+,)+ ?$")
      message(FATAL_ERROR "${file}: each of ${name}'s parameters must be a float, a uint, or a "
                          "vector of 2 or 4, and be declared by itself")
    endif()
    string(REPLACE "," ";" body "${body}")
    string(APPEND glsl "struct ${name}_parameters {${body}};\n")
    string(REGEX REPLACE " (u?vec([24])) " " alignas(4 * \\2) \\1 " body "${body}")
    string(APPEND cpp "struct alignas(16) ${name}_parameters {${body}};\n")
    string(APPEND members "  ${name}_parameters ${name};\n")
  endforeach()
endforeach()

file(CONFIGURE OUTPUT ${OUTPUT} @ONLY CONTENT
  "#ifdef __cplusplus\n@cpp@#else\n@glsl@#endif\nstruct Look {\n@members@};\n")
