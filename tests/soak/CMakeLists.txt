lidarscope_target(lidarscope-soak PROGRAM WIDGETS FOLDERS . USES gui_support)
add_dependencies(lidarscope-soak lidarscope-cli)
