cmake_minimum_required(VERSION 3.25)
project(Reslot VERSION 0.1.0 LANGUAGES CXX)

option(RESLOT_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(RESLOT_BUILD_TESTS "Build the tests and the benchmarks" ON)
option(RESLOT_UNITY "Compile each folder as one file, which is several times faster" ON)
set(RESLOT_SANITIZERS "" CACHE STRING "What -fsanitize= is given, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${RESLOT_WARNINGS_AS_ERRORS})

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Widgets Charts Svg)
find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)

if(MSVC)
    add_compile_options(/W4 /utf-8)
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

set(CMAKE_UNITY_BUILD ${RESLOT_UNITY})
set(RESLOT_STANDARD_HEADERS <algorithm> <chrono> <deque> <functional> <map> <memory> <optional> <random> <span>
                            <stop_token> <string> <variant> <vector>)

# Gives a target the sources in and below some folders, so that a new file needs no registration.
function(reslot_sources target)
    foreach(folder ${ARGN})
        file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${files})
        foreach(file ${files})
            cmake_path(GET file PARENT_PATH group)
            string(MAKE_C_IDENTIFIER "in_${group}" group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# Each layer links only the one below it: app -> ui -> core/io -> core.
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
if(RESLOT_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
