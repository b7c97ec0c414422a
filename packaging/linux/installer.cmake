list(TRANSFORM programs REPLACE "(.+)" "$<TARGET_FILE:\\1>" OUTPUT_VARIABLE program_files)
list(GET programs 0 main_program)
add_custom_target(archive
    COMMAND ${CMAKE_CURRENT_LIST_DIR}/make_archive.py
        --output ${CPACK_PACKAGE_DIRECTORY}/${main_program}-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}.tar.xz
        --libraries $<TARGET_FILE_DIR:Qt6::Core> --plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}
        --translations ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} --strip ${CMAKE_STRIP} ${program_files}
    DEPENDS ${programs}
    VERBATIM)

include(GNUInstallDirs)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/lidarscope)

# Each release of Debian needs a package of its own, because Qt's packages tie it to their version.
cmake_host_system_information(RESULT distribution QUERY DISTRIB_ID)
cmake_host_system_information(RESULT distribution_version QUERY DISTRIB_VERSION_ID)
set(package_version ${PROJECT_VERSION}+${distribution}${distribution_version})

string(TIMESTAMP release_day "%Y-%m-%d" UTC)
string(TIMESTAMP release_time "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(linux/lidarscope.metainfo.xml.in org.lidarscope.Lidarscope.metainfo.xml @ONLY)
configure_file(linux/changelog.in changelog @ONLY)

add_custom_command(OUTPUT changelog.gz COMMAND gzip -9nkf changelog DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/changelog)
set(texts changelog.gz)
install(TARGETS ${programs})
# A man page is made by running its program.
if(NOT CMAKE_CROSSCOMPILING)
    foreach(program IN LISTS programs)
        add_custom_command(OUTPUT ${program}.1.gz
            COMMAND ${CMAKE_CURRENT_LIST_DIR}/man-page $<TARGET_FILE:${program}> ${release_day} > ${program}.1
            COMMAND gzip -9nf ${program}.1
            DEPENDS ${program} linux/man-page linux/${program}.1.in
            VERBATIM)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
        list(APPEND texts ${program}.1.gz)
    endforeach()
endif()
add_custom_target(installed_texts ALL DEPENDS ${texts})
add_dependencies(installable installed_texts)

# udev reads lib, whatever the system's library folder is called.
install(FILES linux/70-lidarscope.rules DESTINATION lib/udev/rules.d)
install(FILES notices.txt RENAME copyright DESTINATION ${documents})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${documents})
lidarscope_install_manual(${documents})
if(NOT LIDARSCOPE_WINDOW)
    return()
endif()

install(FILES linux/lidarscope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ../resources/icons/lidarscope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/org.lidarscope.Lidarscope.metainfo.xml
    DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES linux/mime-types.xml RENAME lidarscope.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_VERSION ${package_version})
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Live 2D and 3D views, settings forms, a packet inspector, recording and export
for RPLIDAR, SLAMBOX, Feima, MultiSense-SL and GMapping devices, in a window
and on the command line. It says in plain words why a device is not working.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time. Qt 3D's renderer comes in the package of its library.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "bluez, fonts-wqy-microhei | fonts-noto-cjk, libgl1-mesa-dri, qt6-wayland")
