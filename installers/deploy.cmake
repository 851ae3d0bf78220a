# Windows and macOS have no Qt of their own, so windeployqt and macdeployqt put it beside the programs.
install(FILES ${CPACK_RESOURCE_FILE_LICENSE} TYPE DOC)
if(Qt6_VERSION VERSION_LESS 6.5)
    qt_generate_deploy_app_script(TARGET reslot FILENAME_VARIABLE deploy_script)
else()
    qt_generate_deploy_app_script(TARGET reslot OUTPUT_SCRIPT deploy_script)
endif()
install(SCRIPT ${deploy_script})

if(VCPKG_TARGET_TRIPLET)
    install(DIRECTORY ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences
            FILES_MATCHING PATTERN copyright)
endif()

if(APPLE)
    set_target_properties(reslot PROPERTIES MACOSX_BUNDLE_BUNDLE_NAME Reslot MACOSX_BUNDLE_GUI_IDENTIFIER org.reslot.Reslot
                                            MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    set_target_properties(reslot reslot-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
    set(CPACK_GENERATOR DragNDrop)
else()
    # Every DLL that the programs load, however it was found, but those of Windows and Qt.
    list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE dll_folders)
    install(RUNTIME_DEPENDENCY_SET libraries DIRECTORIES ${dll_folders}
            PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^[Qq]t6" POST_EXCLUDE_REGEXES "[Ss]ystem32")
    include(InstallRequiredSystemLibraries)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Reslot)
    set(CPACK_PACKAGE_EXECUTABLES reslot Reslot)
    set(CPACK_NSIS_MODIFY_PATH ON)
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
endif()
