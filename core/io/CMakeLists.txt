add_library(reslot_io STATIC)
reslot_sources(reslot_io ${CMAKE_CURRENT_SOURCE_DIR} SPEED_MATTERS_IN "text|workbook|table|import")
target_precompile_headers(reslot_io PRIVATE ${RESLOT_STANDARD_HEADERS} <QDateTime> <QDir> <QJsonArray> <QJsonDocument>
                          <QJsonObject> <QRegularExpression> <QSaveFile>)
target_link_libraries(reslot_io PUBLIC reslot_core Qt6::Core
                      PRIVATE Qt6::Sql Reslot::Zip Reslot::XlsxWriter ZLIB::ZLIB Reslot::Uchardet)

file(GLOB documents CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.json
     ${PROJECT_SOURCE_DIR}/resources/lessons/*.json ${PROJECT_SOURCE_DIR}/resources/import/*.json
     ${PROJECT_SOURCE_DIR}/resources/templates/*.csv)
qt_add_resources(reslot_io documents BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${documents})
