option(RESLOT_FUZZ "Link the libFuzzer programs, which needs Clang" OFF)

find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

add_library(reslot_test_support STATIC EXCLUDE_FROM_ALL)
reslot_sources(reslot_test_support support)
target_link_libraries(reslot_test_support PUBLIC reslot_io Qt6::Test rapidcheck)
# Only one small file knows where the sources are, so that all the others are the same in every checkout.
configure_file(source_folder.cpp.in source_folder.cpp)
target_sources(reslot_test_support PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/source_folder.cpp)

# One program for each folder, and one CTest test for each <name>_test.cpp below it, whose class is <Name>Test.
add_custom_target(tests)
function(reslot_tests folder)
    cmake_path(GET folder FILENAME program)
    set(target reslot-${program}-tests)
    add_executable(${target} EXCLUDE_FROM_ALL)
    reslot_sources(${target} ${folder})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_precompile_headers(${target} PRIVATE ${RESLOT_STANDARD_HEADERS} <QJsonArray> <QJsonObject> <QTest> <rapidcheck.h>)
    target_link_libraries(${target} PRIVATE reslot_test_support ${ARGN})
    add_dependencies(tests ${target})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*_test.cpp)
    foreach(file ${files})
        cmake_path(GET file STEM suite)
        cmake_path(REMOVE_EXTENSION file OUTPUT_VARIABLE name)
        add_test(NAME ${name} COMMAND ${target} ${suite})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 1500)
    endforeach()
endfunction()

reslot_tests(core Qt6::Sql PkgConfig::Zip)
reslot_tests(app/cli reslot_commands)
reslot_tests(ui reslot_ui)

foreach(script screenshot released_window python_example)
    add_test(NAME app/${script}
             COMMAND ${CMAKE_COMMAND} -DRESLOT=$<TARGET_FILE:reslot> -P ${CMAKE_CURRENT_SOURCE_DIR}/app/${script}.cmake)
endforeach()
add_dependencies(tests reslot reslot-cli)
add_test(NAME layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers-test ${PROJECT_SOURCE_DIR}/.ci/check-layers)

add_executable(reslot-bench EXCLUDE_FROM_ALL)
reslot_sources(reslot-bench bench SPEED_MATTERS_IN bench)
target_link_libraries(reslot-bench PRIVATE reslot_ui)

add_subdirectory(fuzz)
