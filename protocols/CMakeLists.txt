lidarscope_target(base FOLDERS base)
lidarscope_target(wire FOLDERS wire USES base)
lidarscope_target(model FOLDERS model USES wire)
lidarscope_target(filter FOLDERS wire/filter USES wire)

lidarscope_target(links FOLDERS links USES model Qt6::Network Qt6::SerialPort Qt6::WebSockets)
if(WIN32)
    target_link_libraries(links PRIVATE ws2_32)
endif()
lidarscope_target(discovery FOLDERS links/discovery USES links)

lidarscope_target(files FOLDERS files files/clouds files/logs files/ros USES model)
target_link_libraries(files PRIVATE FastFloat::fast_float liblzf::liblzf ZLIB::ZLIB)

lidarscope_target(device_common FOLDERS devices/common devices/common/emulation USES links files)
lidarscope_target(captures FOLDERS files/captures USES device_common)

lidarscope_target(rplidar FOLDERS devices/rplidar USES device_common ZLIB::ZLIB)
lidarscope_target(slambox FOLDERS devices/slambox USES device_common ZLIB::ZLIB)
lidarscope_target(feima FOLDERS devices/feima USES device_common Qt6::HttpServer)
lidarscope_target(multisense FOLDERS devices/multisense USES device_common Qt6::Gui)
lidarscope_target(gmapping FOLDERS devices/gmapping USES device_common)
lidarscope_target(feima_wifi FOLDERS devices/feima/wifi USES device_common Qt6::Bluetooth)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    target_link_libraries(feima_wifi PRIVATE Qt6::DBus)
endif()

lidarscope_target(devices FOLDERS devices USES discovery rplidar slambox feima multisense gmapping)
