lidarscope_target(language FOLDERS language USES core)
lidarscope_target(session FOLDERS session map USES devices links formats recording)
lidarscope_target(picture FOLDERS picture USES core Qt6::Gui)
lidarscope_target(export FOLDERS export USES session picture)
lidarscope_target(profile FOLDERS profile USES formats)
lidarscope_target(commissioning FOLDERS check USES profile devices picture)

lidarscope_target(lidarscope-cli PROGRAM FOLDERS cli
    USES language session export commissioning filter discovery feima_wifi)

lidarscope_target(gui WIDGETS FOLDERS gui USES language session export commissioning widgets discovery)
lidarscope_target(lidarscope PROGRAM WIDGETS FILES main.cpp USES gui feima_wifi)
set_target_properties(lidarscope PROPERTIES WIN32_EXECUTABLE ON)

target_compile_definitions(lidarscope-cli PRIVATE LIDARSCOPE_VERSION=${PROJECT_VERSION})
target_compile_definitions(lidarscope PRIVATE LIDARSCOPE_VERSION=${PROJECT_VERSION})

add_custom_target(programs DEPENDS lidarscope lidarscope-cli)
