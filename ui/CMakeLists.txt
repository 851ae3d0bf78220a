add_library(reslot_ui STATIC)
reslot_sources(reslot_ui ${CMAKE_CURRENT_SOURCE_DIR} SPEED_MATTERS_IN "parts/(solid|scene|floor)")
target_precompile_headers(reslot_ui PRIVATE ${RESLOT_STANDARD_HEADERS} <QApplication> <QBoxLayout> <QComboBox> <QFileDialog>
                          <QHeaderView> <QJsonObject> <QLabel> <QLineEdit> <QMenu> <QMouseEvent> <QPainter> <QPushButton>
                          <QSaveFile> <QSplitter> <QTableView> <QTimer> <QToolButton> <QUndoStack>)
set_target_properties(reslot_ui PROPERTIES AUTOMOC ON)
target_link_libraries(reslot_ui PUBLIC reslot_io Qt6::Widgets Qt6::Charts PRIVATE Qt6::Svg Qt6::Pdf Reslot::Zint)

set(icons
    1-circle-fill 2-circle-fill 3-circle-fill 4-circle-fill arrow-clockwise arrow-counterclockwise arrow-right
    arrows-fullscreen arrows-move badge-3d bookshelf bounding-box box-seam bricks building check-circle-fill check-lg
    chevron-down chevron-left chevron-right clipboard cursor door-open exclamation-triangle-fill eye fast-forward
    files flag flag-fill folder2-open graph-up-arrow house image inbox info-circle-fill ladder layout-split
    layout-three-columns list
    list-check mortarboard paint-bucket pause-fill pin-angle play play-fill plus-lg rulers save scissors search skip-end-fill
    skip-start-fill slash-lg stopwatch trash x-lg zoom-in zoom-out)
list(TRANSFORM icons REPLACE "(.+)" "${BOOTSTRAP_ICONS_DIR}/\\1.svg")
qt_add_resources(reslot_ui icons BASE ${BOOTSTRAP_ICONS_DIR} PREFIX /icons FILES ${icons})
qt_add_resources(reslot_ui logo BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
                 FILES ${PROJECT_SOURCE_DIR}/resources/icons/reslot.svg ${PROJECT_SOURCE_DIR}/resources/icons/flask.svg)

if(INTER_DIR)
    set(weights Regular Medium SemiBold)
    list(TRANSFORM weights REPLACE "(.+)" "${INTER_DIR}/Inter-\\1.otf")
    qt_add_resources(reslot_ui fonts BASE ${INTER_DIR} PREFIX /fonts FILES ${weights})
endif()

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png ${PROJECT_SOURCE_DIR}/docs/*.gif
     ${PROJECT_SOURCE_DIR}/docs/*.svg)
qt_add_resources(reslot_ui manual BASE ${PROJECT_SOURCE_DIR} PREFIX /manual
                 FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE ${manual})
