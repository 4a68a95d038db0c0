# How every Limn target is compiled and linked.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
      CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
  add_link_options(-fuse-ld=mold)
endif()
add_link_options(LINKER:--as-needed LINKER:-z,relro,-z,now)

add_library(limn_options INTERFACE)
target_include_directories(limn_options INTERFACE ${PROJECT_SOURCE_DIR})
# Vulkan and OpenXR structures are filled with designated initializers; the rest is meant to be 0.
target_compile_options(limn_options INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
  -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers
  $<$<BOOL:${LIMN_WERROR}>:-Werror>)

# Nearly all of a source's compile time goes on its headers, so those of one folder are compiled
# together, a few at a time. Their private names must therefore differ.
function(limn_batch target)
  if(NOT LIMN_BATCH GREATER 1)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # A batch names its sources in full, which would keep checkouts from sharing a compiler cache.
  target_compile_options(${target} PRIVATE -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
  # This warning takes an included source for a header.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  get_target_property(sources ${target} SOURCES)
  list(SORT sources)
  foreach(source IN LISTS sources)
    get_filename_component(path ${source} ABSOLUTE)
    get_filename_component(folder ${path} DIRECTORY)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} folder)
    list(LENGTH in_${folder} earlier)
    list(APPEND in_${folder} ${source})
    math(EXPR batch "${earlier} / ${LIMN_BATCH}")
    set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${folder}_${batch})
  endforeach()
endfunction()

# limn_optimise(LEVEL TARGET...) is for code that spends its time in other code: a lower level builds
# much sooner. Nothing that is installed goes below 1, since the linker may choose this code's copy of
# an inline function for the whole program. Under a sanitizer, which makes optimising slower still,
# it is 0.
function(limn_optimise level)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE -O$<IF:$<CONFIG:Debug>,0,${level}>)
  endforeach()
endfunction()

# limn_program(NAME SOURCES ... [PRIVATE ...])
function(limn_program name)
  cmake_parse_arguments(arg "" "" "SOURCES;PRIVATE" ${ARGN})
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE limn_options ${arg_PRIVATE})
  limn_batch(${name})
endfunction()

# limn_library(NAME SOURCES ... [PUBLIC ...] [PRIVATE ...]) makes the static library limn_NAME.
function(limn_library name)
  cmake_parse_arguments(arg "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
  add_library(limn_${name} STATIC ${arg_SOURCES})
  target_link_libraries(limn_${name} PUBLIC ${arg_PUBLIC} PRIVATE limn_options ${arg_PRIVATE})
  limn_batch(limn_${name})
endfunction()

# limn_embed(TARGET FUNCTION FILE...) defines limn::embedded::FUNCTION(), which returns the files.
function(limn_embed target function)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake)
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFUNCTION=${function} "-DFILES=${ARGN}" -P ${script}
    DEPENDS ${ARGN} ${script} VERBATIM)
  target_sources(${target} PRIVATE ${output})
endfunction()

# limn_embed_folder(TARGET FOLDER) embeds every file of FOLDER, as a function of the same name.
function(limn_embed_folder target folder)
  file(GLOB files CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*)
  get_filename_component(function ${folder} NAME)
  limn_embed(${target} ${function} ${files})
endfunction()
