lidarscope_target(core FOLDERS core)
lidarscope_target(links FOLDERS links USES core Qt6::Network Qt6::SerialPort Qt6::WebSockets)
lidarscope_target(formats FOLDERS formats USES core)
lidarscope_target(emulation FOLDERS emulation USES core formats Qt6::Network)

lidarscope_target(rplidar FOLDERS rplidar USES emulation ZLIB::ZLIB)
lidarscope_target(slambox FOLDERS slambox USES emulation ZLIB::ZLIB)
lidarscope_target(feima FOLDERS feima USES emulation links Qt6::HttpServer)
lidarscope_target(multisense FOLDERS multisense USES emulation Qt6::Gui)
lidarscope_target(gmapping FOLDERS gmapping USES emulation)

lidarscope_target(devices FOLDERS . USES rplidar slambox feima multisense gmapping)
