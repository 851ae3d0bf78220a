add_library(reslot_commands STATIC)
reslot_sources(reslot_commands cli)
target_link_libraries(reslot_commands PUBLIC reslot_ui)
target_compile_definitions(reslot_commands PRIVATE RESLOT_VERSION="${PROJECT_VERSION}")

add_executable(reslot-cli cli_main.cpp)
target_link_libraries(reslot-cli PRIVATE reslot_commands)

add_executable(reslot WIN32 MACOSX_BUNDLE window_main.cpp)
target_link_libraries(reslot PRIVATE reslot_ui)
target_compile_definitions(reslot PRIVATE RESLOT_VERSION="${PROJECT_VERSION}")

set_target_properties(reslot reslot-cli PROPERTIES UNITY_BUILD OFF)
if(MSVC)
    target_sources(reslot PRIVATE ${PROJECT_SOURCE_DIR}/installers/windows/reslot.manifest)
    target_sources(reslot-cli PRIVATE ${PROJECT_SOURCE_DIR}/installers/windows/reslot.manifest)
endif()
