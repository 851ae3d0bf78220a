cmake_minimum_required(VERSION 3.25)
project(reslot VERSION 1.0.0 LANGUAGES CXX)

option(RESLOT_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(RESLOT_BUILD_TESTS "Build the tests and the benchmarks" ON)
option(RESLOT_UNITY "Compile each folder as one file, which is several times faster" ON)
option(RESLOT_COVERAGE "Count the lines that the tests run" OFF)
set(RESLOT_SANITIZERS "" CACHE STRING "What -fsanitize= is given, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
include(CheckPIESupported)
check_pie_supported()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${RESLOT_WARNINGS_AS_ERRORS})

include(libraries.cmake)

if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
endif()
if(MSVC)
    # A folder in one file has more sections than a plain object file can hold. The stack is as large as on Linux.
    add_compile_options(/W4 /utf-8 /bigobj)
    add_link_options(/STACK:8388608)
else()
    # Fused multiply-add rounds differently, and a seed must give the same run on every processor.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -ffp-contract=off
                        -fvisibility=hidden -pipe)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # These misfire inside std::string wherever a literal is added to one.
    add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-array-bounds)
endif()
if(RESLOT_SANITIZERS)
    add_compile_options(-fsanitize=${RESLOT_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${RESLOT_SANITIZERS})
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)

if(RESLOT_COVERAGE)
    add_compile_options(--coverage)
    add_link_options(--coverage)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT MSVC AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT RESLOT_COVERAGE)
    # With paths taken from the root, another checkout of the same sources finds them in the cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
    add_compile_options(-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
endif()

set(CMAKE_UNITY_BUILD ${RESLOT_UNITY})
set(RESLOT_STANDARD_HEADERS <algorithm> <chrono> <cmath> <deque> <functional> <map> <memory> <mutex> <numeric> <optional>
                            <random> <set> <span> <sstream> <stop_token> <string> <variant> <vector>)

# Gives a target the sources in and below some folders, so that a new file needs no registration.
# Only the folders that match SPEED_MATTERS_IN are fully optimised. The others compile a third faster.
function(reslot_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 given "" SPEED_MATTERS_IN "")
    foreach(folder ${given_UNPARSED_ARGUMENTS})
        file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        if(WIN32)
            list(FILTER files EXCLUDE REGEX /posix/)
        endif()
        target_sources(${target} PRIVATE ${files})
        foreach(file ${files})
            cmake_path(GET file PARENT_PATH group)
            string(MAKE_C_IDENTIFIER "in_${group}" group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
            if(NOT MSVC AND NOT (given_SPEED_MATTERS_IN AND file MATCHES "^(${given_SPEED_MATTERS_IN})"))
                # A source with options of its own would be left out of its group, so the group's file gets them.
                set_source_files_properties(
                    ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx
                    PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
            endif()
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# Each library links only the one below it: app -> ui -> core/io -> core. .ci/layers has the finer order.
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(installers)
if(RESLOT_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
