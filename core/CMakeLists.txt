add_library(reslot_core STATIC)
file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(REMOVE_ITEM folders CMakeLists.txt io)
reslot_sources(reslot_core ${folders} SPEED_MATTERS_IN
               "base|model/(floor/|survey|stock|demand|rules)|methods|evaluation|simulation/(waves|shifts|seasons/rails|stations)")
target_precompile_headers(reslot_core PRIVATE ${RESLOT_STANDARD_HEADERS})
target_include_directories(reslot_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(reslot_core PUBLIC Threads::Threads Reslot::Boost PRIVATE Reslot::LEMON Reslot::Clipper)

add_subdirectory(io)
