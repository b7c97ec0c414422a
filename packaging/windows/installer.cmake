set(documents doc)
set(icon ${CMAKE_CURRENT_LIST_DIR}/lidarscope.ico)

function(_lidarscope_add_resources program description)
    configure_file(windows/program.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
endfunction()
_lidarscope_add_resources(lidarscope "Lidarscope")
_lidarscope_add_resources(lidarscope-cli "Lidarscope command line")

install(TARGETS lidarscope lidarscope-cli DESTINATION bin)
install(FILES windows/qt.conf DESTINATION bin)
lidarscope_install_bundled_texts(${documents} bin/translations)
lidarscope_install_manual(${documents})

# The runtime's libraries lie beside the programs, so no second installer has to run.
include(InstallRequiredSystemLibraries)

# Our own rasteriser is faster than the software OpenGL that windeployqt would add.
install(CODE [[
    set(bin "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/bin")
    execute_process(COMMAND "$<TARGET_FILE:Qt6::windeployqt>" --dir "${bin}" --no-compiler-runtime --no-translations
        --no-opengl-sw --no-system-d3d-compiler "${bin}/lidarscope.exe" "${bin}/lidarscope-cli.exe"
        COMMAND_ERROR_IS_FATAL ANY)
    foreach(plugin platforms/qwindows.dll renderers/openglrenderer.dll)
        if(NOT EXISTS "${bin}/${plugin}")
            message(FATAL_ERROR "windeployqt left out ${plugin}")
        endif()
    endforeach()
]])

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_FILE_NAME Lidarscope-${PROJECT_VERSION}-windows-x64)
# With no version in these, a new release replaces the old one.
set(CPACK_PACKAGE_INSTALL_DIRECTORY Lidarscope)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Lidarscope)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_INSTALL_ROOT $PROGRAMFILES64)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MUI_ICON ${icon})
set(CPACK_NSIS_MUI_UNIICON ${icon})
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\lidarscope.exe]])
set(CPACK_PACKAGE_EXECUTABLES lidarscope Lidarscope)

# Lidarscope is offered under "Open with", and takes no file type away from another program.
set(classes [[Software\Classes]])
set(type Lidarscope.File)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS "
    WriteRegStr SHCTX '${classes}\\${type}' '' 'Point cloud or recording'
    WriteRegStr SHCTX '${classes}\\${type}\\shell\\open\\command' '' '\"$INSTDIR\\bin\\lidarscope.exe\" \"%1\"'")
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "DeleteRegKey SHCTX '${classes}\\${type}'")
foreach(extension IN LISTS opened_extensions)
    set(key "SHCTX '${classes}\\.${extension}\\OpenWithProgids' '${type}'")
    string(APPEND CPACK_NSIS_EXTRA_INSTALL_COMMANDS "\n    WriteRegStr ${key} ''")
    string(APPEND CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "\n    DeleteRegValue ${key}")
endforeach()
