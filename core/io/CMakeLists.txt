find_path(UCHARDET_INCLUDE_DIR uchardet.h PATH_SUFFIXES uchardet REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)

add_library(reslot_io STATIC)
reslot_sources(reslot_io ${CMAKE_CURRENT_SOURCE_DIR} SPEED_MATTERS_IN "text|workbook|table|import")
target_precompile_headers(reslot_io PRIVATE ${RESLOT_STANDARD_HEADERS} <QDateTime> <QDir> <QJsonArray> <QJsonDocument>
                          <QJsonObject> <QRegularExpression> <QSaveFile>)
target_include_directories(reslot_io SYSTEM PRIVATE ${UCHARDET_INCLUDE_DIR})
target_link_libraries(reslot_io PUBLIC reslot_core Qt6::Core
                      PRIVATE Qt6::Sql PkgConfig::Zip PkgConfig::XlsxWriter ZLIB::ZLIB ${UCHARDET_LIBRARY})

file(GLOB documents CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.json
     ${PROJECT_SOURCE_DIR}/resources/lessons/*.json ${PROJECT_SOURCE_DIR}/resources/import/*.json
     ${PROJECT_SOURCE_DIR}/resources/templates/*.csv)
qt_add_resources(reslot_io documents BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${documents})
