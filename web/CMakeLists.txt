# Each module stands alone: no imports, no generated JS, and a memory that never grows.
function(add_wasm_module name)
  cmake_parse_arguments(PARSE_ARGV 1 module "" "MEMORY" "SOURCES;FLAGS")
  add_executable(${name} ${module_SOURCES})
  target_compile_options(${name} PRIVATE -flto -mbulk-memory ${module_FLAGS})
  target_link_options(${name} PRIVATE -flto -mbulk-memory ${module_FLAGS} -sSTANDALONE_WASM --no-entry
                      -sTOTAL_STACK=65536 -sINITIAL_MEMORY=${module_MEMORY})
  set_target_properties(${name} PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

# The download has a budget, so the core is compiled for size, and for speed only where a frame's time goes.
function(optimise_sources level pattern)
  list(FILTER core_sources INCLUDE REGEX "/core/(${pattern})")
  set_source_files_properties(${core_sources} ${ARGN} PROPERTIES COMPILE_OPTIONS ${level})
endfunction()
optimise_sources(-Oz ".*" machine/binding.c)
optimise_sources(-Os "cpu/|console/bus")
optimise_sources(-O3 "tia/|console/fast_cpu/fast_cpu|tv/framing|cart/harmony/thumb")
optimise_sources(-Oz ".*/state")

math(EXPR core_memory "3584 * 1024")
add_wasm_module(core SOURCES machine/binding.c ${core_sources} MEMORY ${core_memory} FLAGS -msimd128)
add_wasm_module(core-nosimd SOURCES machine/binding.c ${core_sources} MEMORY ${core_memory})
foreach(module core core-nosimd)
  target_include_directories(${module} PRIVATE ../core ../core/include)
endforeach()

file(GLOB coder_sources CONFIGURE_DEPENDS link/coder/*.c)
math(EXPR link_memory "12 * 1024 * 1024")
add_wasm_module(link SOURCES link/binding.c ${coder_sources} MEMORY ${link_memory})

set(layout_writer ${PROJECT_SOURCE_DIR}/tools/lint/layout.js)
add_custom_command(OUTPUT layout_check.c COMMAND node ${layout_writer} layout_check.c
                   DEPENDS ${layout_writer} machine/layout.js)
add_library(layout_check OBJECT layout_check.c)
target_include_directories(layout_check PRIVATE ../core/include)
