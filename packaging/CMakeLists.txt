# Install rules and the installer. Each system's folder adds its own, and names its CPack generator.

set(LIDARSCOPE_MAINTAINER "Lidarscope maintainers <maintainers@lidarscope.invalid>"
    CACHE STRING "Whom the installers name as their contact")

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_VENDOR Lidarscope)
set(CPACK_PACKAGE_CONTACT ${LIDARSCOPE_MAINTAINER})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_RESOURCE_FILE_LICENSE ${CMAKE_CURRENT_SOURCE_DIR}/licences/GPL-3.0.txt)
set(CPACK_STRIP_FILES ON)

set(opened_extensions pcapng pcap las pcd ply)
add_custom_target(installable)
set(programs lidarscope-cli)
if(LIDARSCOPE_WINDOW)
    list(PREPEND programs lidarscope)
endif()
add_dependencies(installable ${programs})

function(lidarscope_install_manual documents)
    install(DIRECTORY ../docs/ DESTINATION ${documents}/manual PATTERN regenerate EXCLUDE)
endfunction()

# What an installer needs beside Qt's libraries when it brings its own Qt.
function(lidarscope_install_bundled_texts documents translations)
    install(FILES notices.txt DESTINATION ${documents})
    install(DIRECTORY licences DESTINATION ${documents})
    # These name the authors and licences of all the code inside Qt.
    install(DIRECTORY ${QT6_INSTALL_PREFIX}/sbom/ DESTINATION ${documents}/licences FILES_MATCHING
        REGEX "/qt(base|3d|connectivity|httpserver|serialport|svg|translations|websockets)-[0-9.]+\\.spdx$")
    install(DIRECTORY ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/ DESTINATION ${translations}
        FILES_MATCHING PATTERN "qtbase_*.qm")
endfunction()

if(NOT LIDARSCOPE_WINDOW AND (WIN32 OR APPLE))
    install(TARGETS lidarscope-cli)
elseif(WIN32)
    include(windows/installer.cmake)
elseif(APPLE)
    include(macos/installer.cmake)
else()
    include(linux/installer.cmake)
endif()

include(CPack)
