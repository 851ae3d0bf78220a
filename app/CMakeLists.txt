reslot_sources(sources cli)
add_library(reslot_commands STATIC ${sources})
target_link_libraries(reslot_commands PUBLIC reslot_io)
target_compile_definitions(reslot_commands PRIVATE RESLOT_VERSION="${PROJECT_VERSION}")

add_executable(reslot-cli cli_main.cpp)
target_link_libraries(reslot-cli PRIVATE reslot_commands)
