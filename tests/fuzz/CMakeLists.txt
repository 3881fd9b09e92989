# The libFuzzer drivers. `run` builds this with clang.
cmake_minimum_required(VERSION 3.18)
project(woodgrain_fuzz LANGUAGES C)

set(CMAKE_C_STANDARD 11)
set(root ${PROJECT_SOURCE_DIR}/../..)
include_directories(${root}/core ${root}/core/include ${root}/tests/core)

# Tracing every comparison would make a frame ten times slower, and an emulator's are nearly all of one byte.
add_compile_options(-O1 -gline-tables-only -Wall -Wextra -Werror -fsanitize=fuzzer-no-link,address,undefined
                    -fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp)
add_compile_definitions(WOODGRAIN_SANITIZED)
add_link_options(-fsanitize=address,undefined)

file(GLOB sources CONFIGURE_DEPENDS ${root}/core/*/*.c ${root}/core/*/*/*.c ${root}/web/link/coder/*.c)
add_library(parts STATIC ${sources})
link_libraries(parts m)

add_executable(seeds seeds.c)
foreach(driver rom detect state link)
  add_executable(${driver} ${driver}.c)
  target_link_options(${driver} PRIVATE -fsanitize=fuzzer)
endforeach()
target_sources(state PRIVATE state_mutator.c)
