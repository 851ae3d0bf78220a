option(RESLOT_FUZZ "Link the libFuzzer programs, which needs Clang" OFF)

add_library(reslot_test_support STATIC EXCLUDE_FROM_ALL)
reslot_sources(reslot_test_support support)
target_link_libraries(reslot_test_support PUBLIC reslot_io Qt6::Test rapidcheck)
# Only one small file knows where the sources are, so that all the others are the same in every checkout.
configure_file(source_folder.cpp.in source_folder.cpp)
target_sources(reslot_test_support PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/source_folder.cpp)

set(test_environment QT_QPA_PLATFORM=offscreen XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache)
if(WIN32) # There the offscreen platform does not look for fonts by itself.
    list(APPEND test_environment QT_QPA_FONTDIR=$ENV{SystemRoot}/Fonts)
endif()

set(test_seconds 1500)
if(RESLOT_SANITIZERS) # The studies take over 25 minutes under the thread sanitizer.
    set(test_seconds 3600)
endif()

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
    if(WIN32)
        list(FILTER files EXCLUDE REGEX /posix/)
    endif()
    foreach(file ${files})
        cmake_path(GET file STEM suite)
        cmake_path(REMOVE_EXTENSION file OUTPUT_VARIABLE name)
        add_test(NAME ${name} COMMAND ${target} ${suite})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT ${test_seconds})
    endforeach()
endfunction()

reslot_tests(core Qt6::Sql Reslot::Zip)
reslot_tests(app/cli reslot_commands)
reslot_tests(ui reslot_ui)

foreach(script screenshot released_window python_example)
    add_test(NAME app/${script}
             COMMAND ${CMAKE_COMMAND} -DRESLOT=$<TARGET_FILE:reslot> -P ${CMAKE_CURRENT_SOURCE_DIR}/app/${script}.cmake)
endforeach()
add_dependencies(tests reslot reslot-cli)
if(LINUX)
    add_test(NAME layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers-test ${PROJECT_SOURCE_DIR}/.ci/check-layers)
endif()

# .ci/check-windows holds what this prints against the same program built for Windows.
add_executable(reslot-engine-figures EXCLUDE_FROM_ALL windows/engine_figures.cpp)
set_target_properties(reslot-engine-figures PROPERTIES UNITY_BUILD OFF)
target_link_libraries(reslot-engine-figures PRIVATE reslot_core)

add_executable(reslot-bench EXCLUDE_FROM_ALL)
reslot_sources(reslot-bench bench SPEED_MATTERS_IN bench)
target_link_libraries(reslot-bench PRIVATE reslot_ui)

add_subdirectory(fuzz)
