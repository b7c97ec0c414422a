# The software renderer needs no widget, so its pixels can be tested wherever the command line builds.
lidarscope_target(drawing FOLDERS colours cloud/scene cloud/software USES model Qt6::Gui)
if(NOT LIDARSCOPE_WINDOW)
    return()
endif()

lidarscope_target(widgets WIDGETS
    FOLDERS style status measure scan cloud cloud/qt3d images plots forms inspector replay wifi
    USES drawing filter Qt6::Widgets Qt6::Svg Qt6::3DCore Qt6::3DRender QCustomPlotQt6::QCustomPlotQt6)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(widgets icons BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${icons})
