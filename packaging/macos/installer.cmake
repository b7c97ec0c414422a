# The bundle is put together on installing, so the built programs are in build/bin as on the other systems.
set(contents Lidarscope.app/Contents)
set(documents ${contents}/Resources)

list(JOIN opened_extensions "</string><string>" extensions)
set(plist ${CMAKE_CURRENT_BINARY_DIR}/Info.plist)
configure_file(macos/Info.plist.in ${plist} @ONLY)

set_target_properties(lidarscope lidarscope-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.6)
    # Without this static plugin, and the reason that Info.plist gives, Qt denies Bluetooth without asking the user.
    # Outside the bundle, the programs read the copy of Info.plist that is linked into them.
    set(import ${CMAKE_CURRENT_BINARY_DIR}/bluetooth_permission.cpp)
    file(CONFIGURE OUTPUT ${import} CONTENT "#include <QtPlugin>\nQ_IMPORT_PLUGIN(QDarwinBluetoothPermissionPlugin)\n")
    foreach(program lidarscope lidarscope-cli)
        target_sources(${program} PRIVATE ${import})
        target_link_libraries(${program} PRIVATE Qt6::QDarwinBluetoothPermissionPlugin)
        target_link_options(${program} PRIVATE LINKER:-sectcreate,__TEXT,__info_plist,${plist})
    endforeach()
endif()

install(TARGETS lidarscope lidarscope-cli DESTINATION ${contents}/MacOS)
install(FILES ${plist} DESTINATION ${contents})
install(FILES macos/lidarscope.icns macos/qt.conf DESTINATION ${contents}/Resources)
lidarscope_install_bundled_texts(${documents} ${contents}/Resources/translations)
lidarscope_install_manual(${documents})

# Last, because the signature seals the bundle.
install(CODE "execute_process(COMMAND \"${CMAKE_CURRENT_LIST_DIR}/deploy\" \"$<TARGET_FILE:Qt6::macdeployqt>\"
    \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/Lidarscope.app\" COMMAND_ERROR_IS_FATAL ANY)")

set(CPACK_GENERATOR DragNDrop)
set(CPACK_PACKAGE_FILE_NAME Lidarscope-${PROJECT_VERSION}-macos-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DMG_VOLUME_NAME Lidarscope)
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
set(CPACK_POST_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/notarise.cmake)
