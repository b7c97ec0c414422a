lidarscope_target(lidarscope-bench PROGRAM WIDGETS FOLDERS . USES gui_support)
add_dependencies(lidarscope-bench lidarscope)
