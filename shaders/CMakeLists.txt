find_program(GLSLC glslc REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.vert *.frag *.comp)
file(GLOB_RECURSE pieces CONFIGURE_DEPENDS *.glsl)

set(look ${CMAKE_CURRENT_BINARY_DIR}/look.h)
set(script ${CMAKE_CURRENT_SOURCE_DIR}/GatherLook.cmake)
add_custom_command(OUTPUT ${look}
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${look} "-DFILES=${sources};${pieces}" -P ${script}
  DEPENDS ${sources} ${pieces} ${script} VERBATIM)

# A pipeline asks for a shader by its file's name, without the folder.
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME)
  set(spirv ${CMAKE_CURRENT_BINARY_DIR}/${name}.spv)
  add_custom_command(OUTPUT ${spirv}
    COMMAND ${GLSLC} --target-env=vulkan1.2 -O -Werror -I ${PROJECT_SOURCE_DIR}
            -I ${CMAKE_CURRENT_BINARY_DIR} -MD -MF ${spirv}.d ${source} -o ${spirv}
    DEPENDS ${source} ${look} DEPFILE ${spirv}.d)
  list(APPEND modules ${spirv})
endforeach()

limn_library(shaders)
limn_embed(limn_shaders shaders ${modules})
target_include_directories(limn_shaders SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
