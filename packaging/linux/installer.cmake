include(GNUInstallDirs)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/lidarscope)

string(TIMESTAMP release_day "%Y-%m-%d" UTC)
string(TIMESTAMP release_time "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(linux/lidarscope.metainfo.xml.in org.lidarscope.Lidarscope.metainfo.xml @ONLY)
configure_file(linux/changelog.in changelog @ONLY)

add_custom_command(OUTPUT changelog.gz COMMAND gzip -9nkf changelog DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/changelog)
foreach(program lidarscope lidarscope-cli)
    add_custom_command(OUTPUT ${program}.1.gz
        COMMAND ${CMAKE_CURRENT_LIST_DIR}/man-page $<TARGET_FILE:${program}> ${release_day} > ${program}.1
        COMMAND gzip -9nf ${program}.1
        DEPENDS ${program} linux/man-page linux/${program}.1.in
        VERBATIM)
    install(TARGETS ${program})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
add_custom_target(installed_texts ALL DEPENDS changelog.gz lidarscope.1.gz lidarscope-cli.1.gz)
add_dependencies(installable installed_texts)

install(FILES linux/lidarscope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ../resources/icons/lidarscope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/org.lidarscope.Lidarscope.metainfo.xml
    DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES linux/mime-types.xml RENAME lidarscope.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
# udev reads lib, whatever the system's library folder is called.
install(FILES linux/70-lidarscope.rules DESTINATION lib/udev/rules.d)
install(FILES notices.txt RENAME copyright DESTINATION ${documents})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${documents})
lidarscope_install_manual(${documents})

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Live 2D and 3D views, settings forms, a packet inspector, recording and export
for RPLIDAR, SLAMBOX, Feima, MultiSense-SL and GMapping devices, in a window
and on the command line. It says in plain words why a device is not working.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time. Qt 3D's renderer and the SVG plugins come in the packages of their libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "bluez, fonts-wqy-microhei | fonts-noto-cjk, libgl1-mesa-dri, qt6-wayland")
