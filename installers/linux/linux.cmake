set(here ${CMAKE_CURRENT_LIST_DIR})
install(FILES ${here}/org.reslot.Reslot.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${here}/org.reslot.Reslot.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${here}/org.reslot.Reslot.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/reslot.svg RENAME org.reslot.Reslot.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

install(FILES ${here}/reslot-cli.bash RENAME reslot-cli DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

# Debian wants these compressed, with no time in them.
function(reslot_install_compressed file destination)
    cmake_path(GET file FILENAME name)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    execute_process(COMMAND gzip -9n INPUT_FILE ${file} OUTPUT_FILE ${packed} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${packed} DESTINATION ${destination})
endfunction()
reslot_install_compressed(${here}/reslot.1 ${CMAKE_INSTALL_MANDIR}/man1)
reslot_install_compressed(${here}/reslot-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)

# Whoever makes a package answers for it. By default that is the author of the commit.
set(RESLOT_MAINTAINER "" CACHE STRING "Who answers for the package: Name <address>")
if(NOT RESLOT_MAINTAINER)
    execute_process(COMMAND git log -1 "--format=%an <%ae>" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                    OUTPUT_VARIABLE RESLOT_MAINTAINER OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
string(TIMESTAMP packaged_on "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(${here}/../debian/changelog.in changelog @ONLY)
reslot_install_compressed(${CMAKE_CURRENT_BINARY_DIR}/changelog ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${RESLOT_MAINTAINER})
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ
                                                WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# Plugins are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, parallel, qt6-wayland")
