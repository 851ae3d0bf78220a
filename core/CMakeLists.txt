find_path(LEMON_INCLUDE_DIR lemon/network_simplex.h REQUIRED)
find_library(LEMON_LIBRARY lemon REQUIRED)

reslot_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/core/(\\./)?io/")
add_library(reslot_core STATIC ${sources})
target_include_directories(reslot_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(reslot_core SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(reslot_core PUBLIC Threads::Threads PRIVATE Boost::headers ${LEMON_LIBRARY})

add_subdirectory(io)
