find_program(GLSLC glslc REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.vert *.frag *.comp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME)
  set(spirv ${CMAKE_CURRENT_BINARY_DIR}/${name}.spv)
  add_custom_command(OUTPUT ${spirv}
    COMMAND ${GLSLC} --target-env=vulkan1.2 -O -Werror -MD -MF ${spirv}.d ${source} -o ${spirv}
    DEPENDS ${source} DEPFILE ${spirv}.d)
  list(APPEND modules ${spirv})
endforeach()

limn_library(shaders)
limn_embed(limn_shaders shaders ${modules})
