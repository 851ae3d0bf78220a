# Windows and macOS have no Qt of their own, so windeployqt and macdeployqt put it beside the program.
install(FILES ${CPACK_RESOURCE_FILE_LICENSE} TYPE DOC)
qt_generate_deploy_app_script(TARGET reslot FILENAME_VARIABLE deploy_script)
install(SCRIPT ${deploy_script})

if(APPLE)
    set_target_properties(reslot PROPERTIES MACOSX_BUNDLE_BUNDLE_NAME Reslot MACOSX_BUNDLE_GUI_IDENTIFIER org.reslot.Reslot
                                            MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    set(CPACK_GENERATOR DragNDrop)
else()
    # The libraries that are not Qt's.
    install(FILES $<TARGET_RUNTIME_DLLS:reslot> TYPE BIN)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Reslot)
    set(CPACK_PACKAGE_EXECUTABLES reslot Reslot)
    set(CPACK_NSIS_MODIFY_PATH ON)
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
endif()
